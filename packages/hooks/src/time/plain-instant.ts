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
 * @param clock A fake one may really be near 1970. Without one, such a date gives `undefined`.
 */
export function readPlainInstant(
  instant: PlainInstant,
  clock: { now(): number } | undefined,
): number | undefined {
  const time = typeof instant === 'string' ? readText(instant) : instant.valueOf?.();
  const isDate = typeof instant !== 'object' || 'getTime' in instant;
  const isEarly = isImplausible(instant, time);
  if (isEarly && !clock) return;
  const isTooEarly = isEarly && clock!.now() > EARLIEST_LIKELY_MS;
  const isTooLate = typeof instant === 'number' && time > LATEST_MS;
  if (isDate && Number.isFinite(time) && !isTooEarly && !isTooLate) return time;
  throw badValue(
    'to',
    instant,
    'use epoch milliseconds (not seconds), a Date or ISO text with a zone, or read it with toEpochMs',
  );
}
