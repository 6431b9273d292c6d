// How often a server clock may ask by itself. Times are on the device's monotonic clock.
import { HOUR, MINUTE, SECOND } from '../../time/units.js';

/** A device's clock drifts by some 50 parts in a million, which in this time is under 200 ms. */
const FRESH_MS = HOUR;

const MOST_A_MINUTE = 9;

/**
 * The least time between syncs for each reason that does not mean that the time is wrong. A window
 * gets the focus often, and under a test's frozen `Date` the clock seems to be set back all the time.
 */
const GAPS = { wake: 10 * SECOND, setBack: MINUTE };

export type Hint = keyof typeof GAPS;

export class SyncPace {
  /** When the latest syncs began. */
  readonly #starts: number[] = [];
  #lastHint = -Infinity;

  noteStart(now: number): void {
    if (this.#starts.push(now) > MOST_A_MINUTE) this.#starts.shift();
  }

  /** The time until the last sync is too old to rely on. */
  untilStale(now: number): number {
    return (this.#starts.at(-1) ?? -Infinity) + FRESH_MS - now;
  }

  /** The time until one more sync would not be too many in a minute. */
  untilAllowed(now: number): number {
    return this.#starts.length < MOST_A_MINUTE ? 0 : this.#starts[0]! + MINUTE - now;
  }

  /** Whether to sync for a hint now. If so, that counts against the next. */
  takeHint(hint: Hint, now: number): boolean {
    if (now - this.#lastHint < GAPS[hint]) return false;
    this.#lastHint = now;
    return true;
  }
}

/** The wait after this many failures in a row. */
export const backoffAfter = (failures: number): number =>
  Math.min(SECOND * 2 ** (failures - 1), MINUTE);
