import { badValue } from './internal/bad-value.js';
import { DAY, HOUR, MINUTE, SECOND, type DurationParts } from './units.js';

/** Milliseconds, an object of units such as `{ minutes: 5 }`, or an ISO string such as `'PT1M30S'`. */
export type Duration = number | Partial<DurationParts> | string;

const UNIT_MS: Record<string, number> = {
  days: DAY,
  hours: HOUR,
  minutes: MINUTE,
  seconds: SECOND,
  milliseconds: 1,
};

// Years and months are left out: they have no fixed length.
const ISO_DURATION =
  /^P(?=.*\d)(?:([\d.]+)W)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/i;

function sumUnits(duration: Duration): number {
  const [iso, weeks = 0, days = 0, hours, minutes, seconds] =
    (typeof duration === 'string' && ISO_DURATION.exec(duration)) || [];
  const parts = (iso ? { days: +weeks * 7 + +days, hours, minutes, seconds } : duration) as Record<
    string,
    number
  >;
  // An unknown unit, or no unit at all, makes the sum NaN.
  let sum: number | undefined;
  for (const unit in parts) sum = (sum ?? 0) + (parts[unit] ?? 0) * UNIT_MS[unit]!;
  // 1.1 * 1000 is a hair over 1100, which rounding up would turn into a whole extra tick.
  return Math.round(sum! * 1000) / 1000;
}

/**
 * Reads a duration as milliseconds.
 * @param name What the error calls the value.
 */
export function toMs(duration: Duration, name = 'duration'): number {
  const ms = typeof duration === 'number' ? duration : sumUnits(duration);
  if (!isFinite(ms)) throw badValue(name, duration, 'use milliseconds, { minutes: 5 } or "PT5M"');
  return ms;
}

/** Reads a length of time, which may be zero but not negative. */
export function toLength(duration: Duration, name: string): number {
  const ms = toMs(duration, name);
  if (ms < 0) throw badValue(name, duration, 'use 0 or more');
  return ms;
}

/** Reads the period of something that repeats, which would spin at zero. */
export function toPeriod(duration: Duration, name: string): number {
  const ms = toMs(duration, name);
  if (ms <= 0) throw badValue(name, duration, 'use more than 0');
  return ms;
}

/** Reads the most that something may last, which may be `Infinity`. */
export const toLimit = (duration: Duration, name: string): number =>
  duration === Infinity ? Infinity : toLength(duration, name);
