import type { Clock, Unsubscribe } from '../clock/clock.js';
import { attempt } from '../clock/internal/emitter.js';
import { Alarm } from './internal/alarm.js';
import { nextBeat, readPeriod, type Period } from './internal/beat.js';
import type { Connectable, Deliver } from './internal/engine.js';

interface Callbacks {
  onBeat(): void;
  /** `null` turns the interval off. */
  period: Period | null;
}

/** Calls back once in each period. It keeps its phase while it is disconnected. */
export class Interval implements Connectable<Callbacks> {
  callbacks: Callbacks = { onBeat() {}, period: null };
  readonly #clock: Clock;
  readonly #alarm: Alarm;
  #lastBeat: number | undefined;
  #nextBeat: number | undefined;
  /** Whether a period that is a function has answered `Infinity`. */
  #isOff = false;
  /** The period option at the last call. Cleared by a reschedule, so that there is one at most. */
  #periodAtLastBeat: Period | null | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
    this.#alarm = new Alarm(clock, () => {
      this.#lastBeat = this.#nextBeat;
      this.#alarm.notify(() => this.#beat);
    });
  }

  readonly #beat = (): void => {
    const { onBeat } = this.callbacks;
    attempt(() => onBeat());
    this.#periodAtLastBeat = this.callbacks.period;
    this.#schedule();
  };

  #schedule(): void {
    const { period } = this.callbacks;
    if (period === null) return;
    const now = this.#clock.steady();
    // When it is turned on again, it counts afresh.
    if (this.#isOff) this.#lastBeat = now;
    this.#lastBeat ??= now;
    const ms = readPeriod(period, 'period');
    this.#isOff = ms === Infinity;
    this.#nextBeat = this.#isOff ? undefined : nextBeat(this.#lastBeat, ms, now);
    this.#alarm.set(this.#nextBeat);
  }

  /**
   * Reads the period again if a render has brought a new function, at most once between two calls.
   * A function that has turned the interval off is asked after every render.
   */
  rescheduleIfPeriodChanged(): void {
    if (this.#isOff) return attempt(() => this.#schedule());
    const { period } = this.callbacks;
    if (
      typeof period !== 'function' ||
      !this.#periodAtLastBeat ||
      this.#periodAtLastBeat === period
    )
      return;
    this.#periodAtLastBeat = undefined;
    // An overdue call reads the period anyway, and must not be skipped.
    if (!this.#alarm.isDue) attempt(() => this.#schedule());
  }

  connect(): Unsubscribe {
    if (this.#lastBeat === undefined) attempt(() => this.#schedule());
    this.#alarm.setEnabled(true);
    return () => {
      this.#alarm.catchUp();
      this.#alarm.setEnabled(false);
    };
  }

  dispose(deliver?: Deliver): void {
    this.#alarm.catchUp();
    this.#alarm.dispose(deliver);
  }
}
