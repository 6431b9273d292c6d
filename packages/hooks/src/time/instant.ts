import { badValue, validate } from './internal/bad-value.js';
import {
  EXAMPLE,
  readDateText,
  type DateTextOptions,
  type ReadInstant,
} from './internal/date-text.js';
import { isoDurationOf } from './internal/iso-duration.js';
import { EARLIEST_LIKELY_MS } from './internal/plausible.js';
import { tidy, type Refuse } from './internal/scan.js';
import { SECOND } from './units.js';

/** A 64-bit integer, as protobuf's libraries give it. */
type Int64 = number | string | bigint | { toNumber(): number };

/** Epoch milliseconds, a `Date`, a date written as text, or the timestamp of a library or database. */
export type Instant =
  | number
  | bigint
  | string
  | Date
  | { readonly epochMilliseconds: number }
  | { toMillis(): number }
  | { toDate(timeZone: string): Date }
  | { toZonedDateTime(timeZone: string): unknown }
  | { readonly seconds: Int64; readonly nanoseconds?: number; readonly nanos?: number }
  | { readonly _seconds: number; readonly _nanoseconds?: number }
  | { readonly $date: string | number | { readonly $numberLong: string } }
  | { readonly date: string; readonly timezone: string };

export interface InstantOptions extends DateTextOptions {
  /** What an error calls the value. */
  name?: string | undefined;
}

const LATEST_MS = 8.64e15;

type Fields = Record<string, unknown>;

const call = (object: Fields, method: string): unknown =>
  typeof object[method] === 'function' ? object[method]() : undefined;

function fromSeconds(object: Fields): number | undefined {
  const { seconds = object._seconds } = object;
  const nanos = object.nanoseconds ?? object._nanoseconds ?? object.nanos;
  const ms = parseFloat(String(seconds)) * SECOND;
  // `{ seconds: 30 }` is a duration.
  if (nanos !== undefined || ms >= EARLIEST_LIKELY_MS)
    return ms + Math.floor(Number(nanos ?? 0) / 1e6);
}

/** A way to get a plainer value out of an object, if it is of this form. */
type ObjectForm = (object: Fields) => unknown;

/** The objects that can say what time they hold. */
const LIBRARY_FORMS: readonly ObjectForm[] = [
  // Temporal
  (object) => object.epochMilliseconds,
  // Temporal and @internationalized/date, with no zone
  (object) =>
    object.toZonedDateTime || (object.era && !object.timeZone) ? String(object) : undefined,
  // luxon and Firestore
  (object) => call(object, 'toMillis'),
  // dayjs and moment
  (object) => call(object, 'toDate'),
  // Date, and all that has a number as its value
  (object) => {
    const value = call(object, 'valueOf');
    return typeof value === 'number' ? value : undefined;
  },
];

/** The objects that are only fields. */
const DATA_FORMS: readonly ObjectForm[] = [
  // MongoDB
  (object) => object.$date ?? object.$numberLong,
  // PHP
  ({ date, timezone }) => (date && timezone ? `${date} ${timezone}` : undefined),
  // protobuf, and Firestore as JSON
  fromSeconds,
];

/** A field that is part of the time, and that none of those forms would read. */
const UNREAD_FIELD = /year|month|day|hour|minute|milli|micro|offset|time(?!zone)|^ms$/i;

function unwrap(instant: unknown, refuse: Refuse, depth = 3): unknown {
  if (typeof instant !== 'object' || !instant || !depth) return instant;
  // Some durations have the same methods or fields as an instant.
  if (isoDurationOf(instant) || (instant as Fields).$typeName === 'google.protobuf.Duration')
    refuse(`it is a duration: ${EXAMPLE}`);
  for (const form of [...LIBRARY_FORMS, ...DATA_FORMS]) {
    const { value } = validate(() => form(instant as Fields));
    if (value == null) continue;
    const unread =
      DATA_FORMS.includes(form) && Object.keys(instant).find((key) => UNREAD_FIELD.test(key));
    if (unread) refuse(`its field "${unread}" is not understood: ${EXAMPLE}`);
    return unwrap(value, refuse, depth - 1);
  }
}

/** Epoch milliseconds as text, bare or as .NET wraps them. The offset there is only a remark. */
const MILLISECONDS = /^(?:(?!(?:19|20)\d{6}$)(\d+)|\\?\/date\((-?\d+)(?:[+-]\d{4})?\)\\?\/)$/;

/** Such as `20301225170000`, which as milliseconds would be centuries away. */
const RUN_TOGETHER = /^20\d\d(0[1-9]|1[0-2])[0-3]\d[0-2]\d[0-5]\d([0-5]\d)?$/;

function checkMs(ms: number, isText: boolean, refuse: Refuse): ReadInstant {
  if ((isText || ms > 1e13) && RUN_TOGETHER.test(String(ms)))
    refuse('it looks like a date run together: put a T before the time');
  // Dates later than these stand for never.
  if ((ms > 1.2e15 && ms < 5e15) || (ms > LATEST_MS && ms < Infinity))
    refuse('it looks like microseconds or nanoseconds: use milliseconds');
  return Math.abs(ms) <= LATEST_MS ? { time: ms } : refuse(EXAMPLE);
}

export function readInstant(instant: unknown, options: InstantOptions = {}): ReadInstant {
  const refuse: Refuse = (why) => {
    throw badValue(options.name ?? 'instant', instant, why);
  };
  const value = unwrap(instant, refuse);
  if (typeof value === 'number' || typeof value === 'bigint')
    return checkMs(Number(value), false, refuse);
  if (typeof value !== 'string') return refuse(EXAMPLE);

  const text = tidy(value, refuse);
  const [, bare, wrapped] = MILLISECONDS.exec(text) ?? [];
  const digits = bare ?? wrapped;
  return digits ? checkMs(Number(digits), !!bare, refuse) : readDateText(text, options, refuse);
}

/**
 * Reads an instant as epoch milliseconds. Text with no zone is in `timeZone`, or else local time.
 * @param options Text is what an error calls the value.
 */
export function toEpochMs(instant: Instant, options?: InstantOptions | string): number {
  return readInstant(instant, typeof options === 'string' ? { name: options } : options).time;
}

/** Whether the instant names no zone, so that its meaning depends on where it is read. */
export const isLocalTime = (instant: unknown, options?: DateTextOptions): boolean =>
  !!validate(() => readInstant(instant, options)).value?.isLocal;

/**
 * The time that a server render assumes. There is none if it is bad, or if it or one of the other
 * instants is local time, which may mean one thing on the server and another in the browser.
 */
export function toServerTime(
  serverNow: Instant | undefined,
  options: DateTextOptions,
  ...others: unknown[]
): number | undefined {
  if (serverNow == null || [serverNow, ...others].some((other) => isLocalTime(other, options)))
    return;
  return validate(() => toEpochMs(serverNow, options)).value;
}
