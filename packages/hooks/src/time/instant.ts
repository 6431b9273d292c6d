import { badValue, validate } from './internal/bad-value.js';
import { MINUTE } from './units.js';

/** Epoch milliseconds, a `Date`, a Temporal instant, or a date written as text. */
export type Instant = number | Date | { readonly epochMilliseconds: number } | string;

/** As milliseconds this is in 1973, and as seconds it is thousands of years away. */
export const EARLIEST_LIKELY_MS = 1e11;

const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';

// A date, year first; then perhaps a time; then perhaps a zone; then perhaps the zone's name in
// brackets, which counts only as a remark on an offset.
const DATE_TIME =
  /^(\d{4})[-/. ](\d\d?|[a-z]{3})[a-z]*[-/. ](\d\d?)(?:(?:t|,? | at )(\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?([ap]m)? ?(?:(z|utc|gmt|(?=[+-]))(?:([+-])([01]?\d):?([0-5]\d)?)?(?: ?[[(].+)?)?)?$/;

/** Engines disagree on most spellings, so `Date.parse` is never asked. */
function matchDateTime(text: string): (string | undefined)[] {
  const yearFirst = text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /, '')
    .replace(/^([a-z]+) (\d\d?),? (\d{4})/, '$3 $1 $2')
    .replace(/^(\d\d?) ([a-z]+),? (\d{4})/, '$3 $2 $1');
  return DATE_TIME.exec(yearFirst) ?? [];
}

function readText(text: string): number {
  if (text.length > 200) return NaN;
  const [
    match,
    year = 0,
    name = '',
    day = 0,
    hour = 0,
    minute = 0,
    second = 0,
    half,
    zone,
    sign,
    zoneHours = 0,
    zoneMinutes = 0,
  ] = matchDateTime(text);
  if (!match) return /^\s*\d+\s*$/.test(text) ? +text : NaN;

  const month = +name ? +name - 1 : MONTHS.indexOf(name) / 3;
  const hours = half ? (+hour % 12) + (half === 'pm' ? 12 : 0) : +hour;
  // Multiplying by 1000 would leave some fractions a hair short of their millisecond.
  const ms = +`${second}e3`;
  const fields = [+year, month, +day, hours, +minute, 0, ms] as const;
  const utc = Date.UTC(...fields);
  // A day that the month does not have rolls over into another month.
  if (new Date(utc).getUTCMonth() !== month || hours > 23) return NaN;
  if (zone === undefined) return +new Date(...fields);
  return utc + (sign === '-' ? 1 : -1) * (+zoneHours * 60 + +zoneMinutes) * MINUTE;
}

/** Whether the instant is text with no zone, whose meaning depends on where it is read. */
export const isLocalTime = (instant: unknown): boolean =>
  typeof instant === 'string' && !+instant && matchDateTime(instant)[8] === undefined;

/**
 * Reads an instant as epoch milliseconds. Text with no zone is local time, a bare date included.
 * @param name What the error calls the value.
 */
export function toEpochMs(instant: Instant, name = 'instant'): number {
  const ms =
    typeof instant === 'string'
      ? readText(instant)
      : ((instant as { epochMilliseconds?: number } | null)?.epochMilliseconds ??
        instant?.valueOf?.());
  if (typeof ms === 'number' && Math.abs(ms) <= 8.64e15) return ms;

  const isAmbiguous = typeof instant === 'string' && /^\s*\d\d?[-/.]\d\d?[-/.]/.test(instant);
  const cause = isAmbiguous ? 'day and month are ambiguous; ' : '';
  throw badValue(name, instant, `${cause}use a real date, like "2030-01-02T03:04Z"`);
}

/**
 * The time that a server render assumes. There is none if either value is bad, or is text with no
 * zone, which may mean one instant on the server and another in the browser.
 */
export function toServedTime(serverNow: Instant | undefined, other: unknown): number | undefined {
  if (serverNow == null || isLocalTime(serverNow) || isLocalTime(other)) return;
  return validate(() => toEpochMs(serverNow)).value;
}
