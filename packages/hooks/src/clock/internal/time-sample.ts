import { toEpochMs, type Instant } from '../../time/instant.js';
import { MINUTE, SECOND } from '../../time/units.js';

/** The server's time was from `time` to `time + resolution` at some moment of the round trip. */
export interface Reading {
  time: number;
  resolution: number;
  /** By how much more it may be wrong, though it probably is not. */
  doubt: number;
}

/** What to add to the monotonic clock to get the server's time, give or take `uncertainty`. */
export interface Estimate {
  shift: number;
  uncertainty: number;
}

/** A time as a server gave it. Text shows how finely it was cut, and a round number may have been. */
export function readingOf(instant: Instant, name?: string): Reading {
  const time = toEpochMs(instant, name);
  const isRound = time % SECOND === 0;
  const written =
    typeof instant === 'string' ? /\d:\d\d(:\d\d(?:[.,](\d+))?)?/.exec(instant) : null;
  if (!written) return { time, resolution: 0, doubt: isRound ? SECOND : 0 };
  const [, seconds, decimals = ''] = written;
  const resolution = seconds ? Math.floor(SECOND / 10 ** decimals.length) : MINUTE;
  return { time, resolution: resolution > 1 ? resolution : 0, doubt: 0 };
}

export const estimateFrom = (
  { time, resolution, doubt }: Reading,
  sentAt: number,
  receivedAt: number,
): Estimate => ({
  shift: time + resolution / 2 - (sentAt + receivedAt) / 2,
  // Both the timestamp and `now()` are cut to whole milliseconds.
  uncertainty: (receivedAt - sentAt + resolution) / 2 + doubt + 2,
});

/**
 * The estimate from the shortest round trip. A cached reply is quick too, but can only be behind,
 * so one that is certainly behind another is passed over.
 */
export function bestOf(estimates: readonly Estimate[]): Estimate | undefined {
  const atLeast = Math.max(...estimates.map(({ shift, uncertainty }) => shift - uncertainty));
  return estimates
    .filter(({ shift, uncertainty }) => shift + uncertainty >= atLeast)
    .sort((a, b) => a.uncertainty - b.uncertainty)[0];
}
