import { readInstant } from '../../time/instant.js';
import { EARLIEST_LIKELY_MS } from '../../time/internal/plausible.js';
import { badValue } from '../../time/internal/bad-value.js';
import { MINUTE, SECOND } from '../../time/units.js';

/** The server's time was from `time` to `time + resolution` at some moment of the round trip. */
export interface Reading {
  time: number;
  /** How long a cache had held it, which is to be added to `time`. */
  age?: number;
  resolution: number;
  /** By how much more it may be wrong, though it probably is not. */
  doubt: number;
}

/** As milliseconds this is in the year 5138, and as microseconds it is in 1973. */
const LATEST_LIKELY_MS = 1e14;

/**
 * Checks a time that a server gave, whether in a body, in a header or through `fetchTime`.
 * @param earliest A fake clock may really be near 1970.
 */
export function readingOf(given: unknown, name: string, earliest = EARLIEST_LIKELY_MS): Reading {
  const { time, isLocal } = readInstant(given, { name });
  if (isLocal) throw badValue(name, given, 'it names no time zone: add one, such as Z');
  if (time < earliest) throw badValue(name, given, 'it looks like seconds: use milliseconds');
  if (time > LATEST_LIKELY_MS) throw badValue(name, given, 'it is thousands of years away');

  // Text shows how finely it was cut, and a round number may have been.
  const written = typeof given === 'string' && /\d:\d\d(:\d\d(?:[.,](\d+))?)?/.exec(given);
  if (!written) return { time, resolution: 0, doubt: time % SECOND ? 0 : SECOND };
  const [, seconds, decimals = ''] = written;
  const resolution = seconds ? Math.floor(SECOND / 10 ** decimals.length) : MINUTE;
  return { time, resolution: resolution > 1 ? resolution : 0, doubt: 0 };
}
