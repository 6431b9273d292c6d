import type { Clock, Unsubscribe } from '../clock/clock.js';
import { Alarm } from './internal/alarm.js';
import type { Connectable, Deliver } from './internal/engine.js';

/** Calls back once, `delay` after the first `connect`. Does nothing without a delay. */
export class Timeout implements Connectable<() => void> {
  callbacks = (): void => {};
  readonly #clock: Clock;
  readonly #alarm: Alarm;
  readonly #delay: number | undefined;
  #isStarted = false;

  constructor(delay: number | undefined, clock: Clock) {
    this.#clock = clock;
    this.#delay = delay;
    this.#alarm = new Alarm(clock, () => this.#alarm.notify(() => this.callbacks));
  }

  connect(): Unsubscribe {
    if (!this.#isStarted && this.#delay !== undefined)
      this.#alarm.set(this.#clock.steady() + this.#delay);
    this.#isStarted = true;
    this.#alarm.setEnabled(true);
    return () => {
      this.#catchUp();
      this.#alarm.setEnabled(false);
    };
  }

  /** A delay of 0 means the next turn, as it does to `setTimeout`, so it is never overdue. */
  #catchUp(): void {
    if (this.#delay) this.#alarm.catchUp();
  }

  dispose(deliver?: Deliver): void {
    this.#catchUp();
    this.#alarm.dispose(deliver);
  }
}
