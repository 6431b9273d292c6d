import { badValue } from './internal/bad-value.js';
import { EARLIEST_LIKELY_MS, isImplausible } from './internal/plausible.js';

/** Epoch milliseconds, a `Date`, or ISO 8601 text with a zone. */
export type PlainInstant = number | Date | string;

const ISO = /^(\d{4}-\d\d-(\d\d))T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/;

/** A number over this is most likely in microseconds. */
const LATEST_MS = 1e15;

function readText(text: string): number {
  const [, date = '', day] = ISO.exec(text) ?? [];
  // Some engines roll 30 February over, and some need the colon in an offset.
  const isReal = new Date(date).getUTCDate() === Number(day);
  return isReal ? Date.parse(text.replace(/([+-]\d\d)(\d\d)$/, '$1:$2')) : NaN;
}

/**
 * Reads the forms that need no date reader.
 * @param now Asked only about a date near 1970, where a fake clock may really be.
 */
export function readPlainInstant(instant: PlainInstant, name: string, now: () => number): number {
  const time = typeof instant === 'string' ? readText(instant) : instant.valueOf?.();
  const isDate = typeof instant !== 'object' || 'getTime' in instant;
  const isTooEarly = isImplausible(instant, time) && now() > EARLIEST_LIKELY_MS;
  const isTooLate = typeof instant === 'number' && time > LATEST_MS;
  if (isDate && Number.isFinite(time) && !isTooEarly && !isTooLate) return time;
  throw badValue(
    name,
    instant,
    'use epoch milliseconds (not seconds), a Date or ISO text with a zone, or read it with toEpochMs',
  );
}
