import { isBlank, isOff, toMs, type Duration } from '../../time/duration.js';
import { toEpochMs, type Instant } from '../../time/instant.js';
import { badValue, toTimes } from '../../time/internal/bad-value.js';
import type { DateTextOptions } from '../../time/internal/date-text.js';
import { implausibleDateError } from '../internal/implausible-date.js';
import type { RunId } from '../internal/run-id.js';

/** The time that a countdown counts, in milliseconds, however the app wrote it. */
export interface Setting {
  /** `null` is an end that has yet to load. */
  to?: number | null;
  duration?: number;
  /** The time left, in place of `to`. `null` has yet to load. */
  remaining?: number | null;
  /** Whether `runId` has yet to load. Until then, not even a control can give the countdown a time. */
  isRunIdLoading?: boolean;
  error?: Error;
  /** What is wrong with a date, unless the clock itself is near 1970, as a fake one may be. */
  dateError?: Error;
}

export interface RawSetting extends DateTextOptions {
  to?: Instant | null;
  since?: Instant | null;
  duration?: Duration | null;
  remaining?: Duration | null;
  runId?: RunId;
  repeat?: number | boolean;
}

const readSpan = (span: Duration | null | undefined, name: string): number | undefined =>
  isOff(span) ? undefined : toMs(span, name);

/** The setting of a run that ends at the date in one of these options. */
function readDate(rawOptions: RawSetting, name: 'to' | 'since'): Setting & { to: number } {
  const to = toEpochMs(rawOptions[name]!, { ...rawOptions, name });
  return { to, dateError: implausibleDateError(name, rawOptions[name]!, to, 'duration') };
}

/** The setting without `since`. */
function readEnd(rawOptions: RawSetting): Setting {
  const { to, duration, remaining } = rawOptions;
  const left = readSpan(remaining, 'remaining');
  if (!isBlank(to)) {
    if (left !== undefined) throw badValue('remaining', remaining, 'give it or to, not both');
    return { duration: readSpan(duration, 'duration'), ...readDate(rawOptions, 'to') };
  }
  if (remaining === undefined && to !== undefined) return { to: null };
  const length = readSpan(duration, 'duration');
  return { duration: length, remaining: remaining === undefined ? remaining : (left ?? null) };
}

/** `since` gives the `to` that a `duration` lacks, or the `duration` that a `to` lacks. */
function readTime(rawOptions: RawSetting): Setting {
  const { since, runId, repeat } = rawOptions;
  if (runId === null) return { remaining: null, isRunIdLoading: true };
  const setting = readEnd(rawOptions);
  if (since === undefined) return setting;
  if (isBlank(since)) return { to: null };

  const { to, duration, remaining, dateError } = setting;
  if ((to != null && duration != null) || remaining !== undefined || toTimes(repeat, 'repeat') > 1)
    throw badValue(
      'since',
      since,
      'give it with to or duration, not both, and no remaining or repeat',
    );
  if (isMissing(setting)) return { to: null };
  const start = readDate(rawOptions, 'since');
  return {
    to: to ?? start.to + duration!,
    duration: duration ?? to! - start.to,
    dateError: dateError ?? start.dateError,
  };
}

export function readSetting(rawOptions: RawSetting): Setting {
  try {
    return readTime(rawOptions);
  } catch (error) {
    return {
      remaining: rawOptions.remaining === undefined ? undefined : null,
      error: error as Error,
    };
  }
}

/** Whether the raw values are identical, so that the setting need not be read again. */
export const isSameRawSetting = (a: RawSetting, b: RawSetting): boolean =>
  a.to === b.to &&
  a.since === b.since &&
  a.duration === b.duration &&
  a.remaining === b.remaining &&
  a.runId === b.runId &&
  a.repeat === b.repeat &&
  a.timeZone === b.timeZone &&
  a.dateOrder === b.dateOrder;

/** Whether the setting has no value yet, and no error. */
export const isMissing = ({ to, duration, remaining, error }: Setting): boolean =>
  !error && (to ?? (remaining === undefined ? duration : remaining)) == null;

/** How many runs there are to be. */
export function readRepeat({ repeat, to }: RawSetting): number {
  const times = toTimes(repeat, 'repeat');
  if (times > 1 && to != null)
    throw badValue('repeat', repeat, 'an end time comes once: use duration without to');
  return times;
}

export function isSameSetting(a: Setting, b: Setting): boolean {
  // `end - now` is lower in every render after the end, and would complete again each time.
  const areBothOver = (a.duration ?? 0) < 0 && (b.duration ?? 0) < 0;
  return (
    a.to === b.to &&
    a.isRunIdLoading === b.isRunIdLoading &&
    a.remaining === b.remaining &&
    (a.duration === b.duration || areBothOver) &&
    a.error?.message === b.error?.message
  );
}

/** Whether a change is a correction even without a `runId`, as each new `remaining` is. */
export const isCorrection = (a: Setting, b: Setting): boolean =>
  (a.remaining !== undefined || b.remaining !== undefined) && a.to == null && b.to == null;
