import type { Clock, Timer } from '../../clock/clock.js';
import { afterCommit, batch, enqueue } from './event-queue.js';

type GetCallback = () => (() => void) | undefined;

/** A commit puts watchers off, and they must still hear of a change before its callback. */
function send(getCallback: GetCallback): void {
  const callback = getCallback();
  if (callback) afterCommit(() => batch(() => enqueue(() => callback())));
}

/**
 * One pending moment on the steady clock, and the callbacks that it leads to. While it is off, as
 * in a hidden `<Activity>`, it holds no timer and keeps those callbacks back.
 */
export class Alarm {
  readonly #clock: Clock;
  readonly #onRing: () => void;
  readonly #deferred: GetCallback[] = [];
  #due: number | undefined;
  #timer: Timer | undefined;
  #state: 'off' | 'on' | 'disposed' = 'off';

  /** @param onRing Updates the owner's state. It reaches the app only through `notify`. */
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

  /** Rings now if the moment has come, whether the timer is late or the alarm is off. */
  catchUp(): void {
    if (this.isDue) this.#ring();
  }

  /**
   * Puts a callback on the queue: now, or else when the alarm is next on.
   * @param getCallback Asked at that time, so a commit that finds it overdue calls the old one.
   */
  notify(getCallback: GetCallback): void {
    if (this.isOn) send(getCallback);
    else if (this.#state === 'off') this.#deferred.push(getCallback);
  }

  setEnabled(isOn: boolean): void {
    if (this.#state === 'disposed' || isOn === this.isOn) return;
    this.#state = isOn ? 'on' : 'off';
    this.set(this.#due);
    if (isOn) this.#runDeferred();
  }

  /** Runs the callbacks that it has kept back, and is then off for good. */
  dispose(): void {
    this.#state = 'disposed';
    this.#timer?.cancel();
    this.#runDeferred();
  }

  #runDeferred(): void {
    if (!this.#deferred.length) return;
    const deferred = this.#deferred.splice(0);
    afterCommit(() => batch(() => deferred.forEach(send)));
  }
}
