import { toLength, type Duration } from '../../time/duration.js';
import { EARLIEST_LIKELY_MS, toEpochMs, type Instant } from '../../time/instant.js';
import { badValue } from '../../time/internal/bad-value.js';

/** What a countdown counts to. It is the same for every spelling of one instant or length. */
export interface Setting {
  /** `null` is an end that has yet to load. */
  to: number | null | undefined;
  duration: number | undefined;
  error?: Error;
  /** What is wrong with `to`, unless the clock itself is near 1970, as a fake one may be. */
  suspicion?: Error;
}

interface Given {
  to?: Instant | null;
  duration?: Duration | null;
}

function suspect(to: Instant, end: number): Error | undefined {
  if (typeof to === 'object' || end >= EARLIEST_LIKELY_MS) return;
  const likeness = end > 1e9 ? 'seconds; use milliseconds' : 'a duration; use duration';
  return badValue('to', to, `it looks like ${likeness}`);
}

export function readSetting({ to, duration }: Given): Setting {
  try {
    const length = duration == null || to === null ? undefined : toLength(duration, 'duration');
    if (to == null) return { to, duration: length };
    const end = toEpochMs(to, 'to');
    return { to: end, duration: length, suspicion: suspect(to, end) };
  } catch (error) {
    return { to: null, duration: undefined, error: error as Error };
  }
}

export const isSameSetting = (a: Setting, b: Setting): boolean =>
  a.to === b.to && a.duration === b.duration && a.error?.message === b.error?.message;

/** Why the setting cannot be counted to, if it cannot. */
export const refusalOf = ({ error, suspicion }: Setting, now = 0): Error | undefined =>
  error ?? (now > EARLIEST_LIKELY_MS ? suspicion : undefined);
