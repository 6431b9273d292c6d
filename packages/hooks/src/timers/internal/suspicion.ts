import { EARLIEST_LIKELY_MS, type Instant } from '../../time/instant.js';
import { badValue } from '../../time/internal/bad-value.js';
import { SECOND } from '../../time/units.js';

/** The second year of the era. Go and .NET write a date that was never set as one in the first. */
const YEAR_2_MS = -62_104_060_800_000;

/** What an instant so long ago is likely to be instead. `new Date(0)` and dates in words are meant. */
export function suspicionOf(name: string, given: Instant, time: number): Error | undefined {
  if (time < YEAR_2_MS)
    return badValue(name, given, 'it looks like a date that was never set: use null');
  const isNumber = typeof given !== 'object' && Number(given) === time;
  const isSuspect = isNumber
    ? time < EARLIEST_LIKELY_MS
    : time >= SECOND && time < EARLIEST_LIKELY_MS / 10;
  if (!isSuspect || (typeof given === 'string' && !isNumber)) return;
  const likeness =
    time > 1e9
      ? 'seconds: use milliseconds, or { seconds }'
      : `a duration: use ${name === 'to' ? 'duration' : 'offset'}`;
  return badValue(name, given, `it looks like ${likeness}`);
}

/** Why a setting cannot be counted with, if it cannot. */
export const refusalOf = (
  { error, suspicion }: { error?: Error; suspicion?: Error },
  now = 0,
): Error | undefined => error ?? (now > EARLIEST_LIKELY_MS ? suspicion : undefined);
