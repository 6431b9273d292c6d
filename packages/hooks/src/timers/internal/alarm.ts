import type { Clock, Timer } from '../../clock/clock.js';
import type { Deliver } from './engine.js';
import { afterCommit, batch, enqueue } from './event-queue.js';

type GetCallback = () => (() => void) | undefined;

/**
 * Queued after the commit, like the watchers, so that they see a change before its callback runs.
 */
function send(getCallback: GetCallback, deliver: Deliver = enqueue): void {
  const callback = getCallback();
  if (callback) afterCommit(() => batch(() => deliver(() => callback())));
}

/**
 * Waits for one moment on the steady clock, and queues the callbacks that follow from it. A
 * disabled alarm, as in a hidden `<Activity>`, holds no timer and defers those callbacks.
 */
export class Alarm {
  readonly #clock: Clock;
  readonly #onRing: () => void;
  readonly #deferred: GetCallback[] = [];
  #due: number | undefined;
  #timer: Timer | undefined;
  #state: 'off' | 'on' | 'disposed' = 'off';

  /** @param onRing Updates the owner's state. App callbacks must go through `notify`. */
  constructor(clock: Clock, onRing: () => void) {
    this.#clock = clock;
    this.#onRing = onRing;
  }

  get due(): number | undefined {
    return this.#due;
  }

  get isDue(): boolean {
    return this.#due !== undefined && this.#due <= this.#clock.steady();
  }

  get isOn(): boolean {
    return this.#state === 'on';
  }

  /** Replaces the pending moment. `undefined` clears it. */
  set(due: number | undefined): void {
    this.#timer?.cancel();
    this.#due = due;
    if (this.isOn && due !== undefined)
      this.#timer = this.#clock.setTimer(due - this.#clock.steady(), this.#ring);
  }

  readonly #ring = (): void => {
    this.set(undefined);
    batch(this.#onRing);
  };

  /** Rings now if the moment has passed, because the timer is late or the alarm is disabled. */
  catchUp(): void {
    if (this.isDue) this.#ring();
  }

  /**
   * Queues a callback now, or else when the alarm is next enabled.
   * @param getCallback Called at that time, so an overdue timer uses the callback from before the commit.
   */
  notify(getCallback: GetCallback): void {
    if (this.isOn) send(getCallback);
    else if (this.#state === 'off') this.#deferred.push(getCallback);
  }

  setEnabled(isOn: boolean): void {
    if (this.#state === 'disposed' || isOn === this.isOn) return;
    this.#state = isOn ? 'on' : 'off';
    this.set(this.#due);
    if (isOn) this.#sendDeferred(enqueue);
  }

  /** Disables the alarm for good. Without `deliver`, the deferred callbacks are dropped. */
  dispose(deliver?: Deliver): void {
    this.#state = 'disposed';
    this.#timer?.cancel();
    if (deliver) this.#sendDeferred(deliver);
  }

  #sendDeferred(deliver: Deliver): void {
    if (!this.#deferred.length) return;
    const deferred = this.#deferred.splice(0);
    afterCommit(() => batch(() => deferred.forEach((get) => send(get, deliver))));
  }
}
