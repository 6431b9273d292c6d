import { badValue } from './internal/bad-value.js';
import { DURATION_FIX, msOf, readDurationText } from './internal/duration-text.js';
import { isoDurationOf } from './internal/iso-duration.js';
import { tidy, type Refuse } from './internal/scan.js';
import type { DurationParts } from './units.js';

/** Years and months have no fixed length, so they may only be 0. */
type Unit =
  keyof DurationParts | 'years' | 'months' | 'weeks' | 'microseconds' | 'nanoseconds' | 'nanos';

/** TypeScript suggests `minutes` for `minute` only if every object of a union has that key. */
type Units<Count> = { [Name in Unit]?: Count | undefined };

/**
 * Milliseconds, an object of units such as `{ minutes: 5 }`, text such as `'1h 30m'` or `'PT90M'`,
 * or the duration of a date library.
 */
export type Duration =
  | number
  | Units<number>
  | string
  | (Units<unknown> & { readonly $typeName: 'google.protobuf.Duration' })
  | (Units<unknown> & { asMilliseconds(): number; toJSON(): string });

interface LibraryDuration {
  asMilliseconds?(): number;
  /** The units of dayjs. */
  $d?: { milliseconds?: number };
}

/**
 * Whether the years or months of a library's duration are what was asked for. dayjs splits any long
 * time into its own, down to milliseconds, and then only whole months are likely to have been meant.
 */
const meansMonths = ({ $d }: LibraryDuration, iso: string): boolean =>
  ($d?.milliseconds === undefined ? /^[^T]*[YM]/ : /^[^T]*M$/).test(iso);

/** `Date`, dayjs and moment have the first, luxon the second, and Temporal's instants the third. */
const DATE_MEMBERS = ['toISOString', 'toISODate', 'epochMilliseconds'];

/** A form gives its numbers as text, which may have full-width digits. */
const toNumber = (count: unknown): number =>
  Number(typeof count === 'string' ? count.normalize('NFKC') : (count ?? 0));

function readObject(object: object, refuse: Refuse): number {
  const library = object as LibraryDuration;
  const iso = isoDurationOf(object);
  if (iso)
    return library.asMilliseconds && !meansMonths(library, iso)
      ? library.asMilliseconds()
      : read(iso, refuse);

  if (DATE_MEMBERS.some((name) => name in object)) refuse('it is a date, not a length of time');

  // protobuf-es names the type in a field.
  const counts = Object.entries(object).filter(([, count]) => count !== 'google.protobuf.Duration');
  if (!counts.length) refuse('it has no units');
  return counts.reduce(
    (sum, [unit, count]) =>
      sum + msOf(toNumber(count), unit === 'nanos' ? 'nanoseconds' : unit, refuse),
    0,
  );
}

/** A capital M may be months, unless it comes after hours or ISO 8601's P, or just before seconds. */
const AMBIGUOUS_M = /^[^hHpP]*\d\W?M(?![a-zA-Z]|\W*[\d.]+ ?[sS])/;

function read(duration: unknown, refuse: Refuse): number {
  if (typeof duration === 'object' && duration) return readObject(duration, refuse);
  if (typeof duration !== 'string') return NaN;
  const text = tidy(duration, refuse);
  if (AMBIGUOUS_M.test(duration.normalize('NFKC'))) refuse('M could be minutes or months');
  return readDurationText(text, refuse);
}

/**
 * Reads a duration as milliseconds.
 * @param name What the error calls the value.
 */
export function toMs(duration: Duration, name = 'duration'): number {
  if (typeof duration === 'number' && Number.isFinite(duration)) return duration;
  const refuse: Refuse = (cause) => {
    throw badValue(name, duration, `${cause}: ${DURATION_FIX}`);
  };
  // 1.1 * 1000 is a hair over 1100, which rounding up would turn into a whole extra tick.
  const ms = Number(read(duration, refuse).toFixed(3)) + 0;
  return Number.isFinite(ms) ? ms : refuse('it is no length of time');
}

const isEmpty = (value: unknown): boolean =>
  value == null || (typeof value === 'string' && !value.trim());

/** Whether a value has yet to load: it is nothing, empty text, or such as `{ minutes: undefined }`. */
export function isBlank(value: unknown): value is null | undefined {
  if (typeof value !== 'object' || !value) return isEmpty(value);
  const counts = Object.values(value);
  return counts.some(isEmpty) && counts.every((count) => isEmpty(count) || count === 0);
}

/** Whether there is nothing to count: the length has yet to load, or is `Infinity` for "stay". */
export const isOff = (duration: unknown): duration is null | undefined =>
  duration === Infinity || isBlank(duration);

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
