import type { Clock } from '../../clock/clock.js';
import type { Moment } from '../../time/internal/split.js';

/** What the snapshots of a countdown and of a stopwatch have in common. */
export interface TimeSnapshot {
  readonly isReady: boolean;
  readonly elapsed: number;
  /** Only a countdown has this. */
  readonly remaining?: number;
}

/**
 * The time that a snapshot shows.
 * @param timer Needed for years and months. Leave it out otherwise, since this reads its clock.
 */
export function momentOf(
  { remaining, elapsed }: TimeSnapshot,
  timer?: { read(rate: number): TimeSnapshot; clock: Clock },
): Moment {
  const exact = timer?.read(1);
  return {
    // The end of a countdown is -0, which relative words put in the past.
    time: remaining === undefined ? elapsed : remaining || -0,
    isSpent: remaining === undefined,
    origin: exact && timer!.clock.now() + (exact.remaining ?? -exact.elapsed),
  };
}
