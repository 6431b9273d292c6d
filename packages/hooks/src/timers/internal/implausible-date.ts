import type { Instant } from '../../time/instant.js';
import { badValue } from '../../time/internal/bad-value.js';
import { EARLIEST_LIKELY_MS, isImplausible, YEAR_2_MS } from '../../time/internal/plausible.js';

/**
 * The error for a date so long ago that it is probably a mistake.
 * @param instead What to use for a length of time.
 */
export function implausibleDateError(
  name: string,
  given: Instant,
  time: number,
  instead: string,
): Error | undefined {
  if (!isImplausible(given, time)) return;
  const likeness =
    time < YEAR_2_MS
      ? 'a date that was never set: use null'
      : time > 1e9
        ? 'seconds: use milliseconds, or { seconds }'
        : `a duration: use ${instead}`;
  return badValue(name, given, `it looks like ${likeness}`);
}

/** The error of a setting, if any. Early dates pass on a clock that is itself near 1970. */
export const errorOf = (
  { error, dateError }: { error?: Error; dateError?: Error },
  now = 0,
): Error | undefined => error ?? (now > EARLIEST_LIKELY_MS ? dateError : undefined);
