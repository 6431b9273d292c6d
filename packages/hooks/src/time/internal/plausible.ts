import { SECOND } from '../units.js';

/** As milliseconds this is in 1973, and as seconds it is thousands of years away. */
export const EARLIEST_LIKELY_MS = 1e11;

/** The second year of the era. Go and .NET write a date that was never set as one in the first. */
export const YEAR_2_MS = -62_104_060_800_000;

/**
 * Whether a date is so long ago that it is probably a mistake. `new Date(0)` and date text pass.
 * @param time What `given` was read as.
 */
export function isImplausible(given: unknown, time: number): boolean {
  if (time < YEAR_2_MS) return true;
  if (typeof given === 'object') return time >= SECOND && time < EARLIEST_LIKELY_MS / 10;
  return Number(given) === time && time < EARLIEST_LIKELY_MS;
}
