import type { Clock, Unsubscribe } from '../clock/clock.js';
import { attempt } from '../clock/internal/emitter.js';
import { Alarm } from './internal/alarm.js';
import { nextBeat, readPeriod, type Period } from './internal/beat.js';
import type { Connectable } from './internal/engine.js';

interface Callbacks {
  onBeat(): void;
  /** With `null` it does nothing. */
  period: Period | null;
}

/** Calls back on a beat, which keeps its phase while it is not connected. */
export class Interval implements Connectable<Callbacks> {
  callbacks: Callbacks = { onBeat() {}, period: null };
  readonly #clock: Clock;
  readonly #alarm: Alarm;
  #lastBeat: number | undefined;
  #nextBeat: number | undefined;
  /** The period as it was at the last beat, until it has been reconsidered. */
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
    this.#lastBeat ??= now;
    this.#nextBeat = nextBeat(this.#lastBeat, readPeriod(period, 'period'), now);
    this.#alarm.set(this.#nextBeat);
  }

  /** Asks for the period again, once a beat, if a newer function has been given since. */
  rescheduleIfPeriodChanged(): void {
    const { period } = this.callbacks;
    if (
      typeof period !== 'function' ||
      !this.#periodAtLastBeat ||
      this.#periodAtLastBeat === period
    )
      return;
    this.#periodAtLastBeat = undefined;
    // A beat that is overdue is about to ask anyway, and must not be skipped.
    if (!this.#alarm.isDue) attempt(() => this.#schedule());
  }

  connect(): Unsubscribe {
    if (this.#lastBeat === undefined) attempt(() => this.#schedule());
    this.#alarm.setEnabled(true);
    return () => this.#alarm.setEnabled(false);
  }

  dispose(): void {
    this.#alarm.catchUp();
    this.#alarm.dispose();
  }
}
