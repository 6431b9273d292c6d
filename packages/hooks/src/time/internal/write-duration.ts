import { splitDuration } from '../units.js';
import { isWordStyle, type Entry } from './format-entries.js';
import { countInWords, joinWords, localDigits, relativeFormat, type WordStyle } from './intl.js';
import { fillPattern } from './pattern.js';

/** Digits that follow right-to-left words would be drawn among them, unless those are set apart. */
const isolate = (words: string): string =>
  /[\u0590-\u08ff]/.test(words) ? `\u2068${words}\u2069` : words;

function inDigits(ms: number, locale: string): string {
  const { days, hours, minutes, seconds } = splitDuration(ms);
  const counts = days || hours ? [hours, minutes, seconds] : [minutes, seconds];
  const time = localDigits(counts.map((count) => String(count).padStart(2, '0')).join(':'), locale);
  return days ? `${isolate(countInWords(days, 'day', 'narrow', locale))} ${time}` : time;
}

const WORD_UNITS = ['day', 'hour', 'minute', 'second'] as const;

/** The units to put into words, with their counts. No time at all is 0 seconds. */
function countsOf(
  ms: number,
  maxUnits: number,
): { unit: (typeof WORD_UNITS)[number]; count: number }[] {
  const parts = splitDuration(ms);
  const all = WORD_UNITS.map((unit) => ({ unit, count: parts[`${unit}s`] }));
  const largest = all.findIndex(({ count }) => count);
  return largest < 0
    ? all.slice(-1)
    : all.slice(largest, largest + maxUnits).filter(({ count }) => count);
}

// `Intl.DurationFormat` is missing from Node 20 and 22, and choosing by feature would break hydration.
function inWords(ms: number, style: WordStyle, locale: string, maxUnits: number): string {
  const words = countsOf(ms, maxUnits).map(({ count, unit }) =>
    countInWords(count, unit, style, locale),
  );
  return joinWords(words, style, locale);
}

/** Just after an end the time is -0, which is in the past. */
function relativeTo(ms: number, locale: string): string {
  const { count, unit } = countsOf(ms, 1)[0]!;
  return relativeFormat(locale).format(ms < 0 || Object.is(ms, -0) ? -count : count, unit);
}

/** Writes a time that has been rounded to the entry's unit, in a locale that has been resolved. */
export function writeDuration(ms: number, { format, maxUnits }: Entry, locale: string): string {
  const sign = ms < 0 ? '-' : '';
  const size = Math.abs(ms);
  if (format === 'relative') return relativeTo(ms, locale);
  if (format === 'auto') return sign + inDigits(size, locale);
  if (isWordStyle(format)) return sign + inWords(size, format, locale, maxUnits);
  return sign + fillPattern(format, size, locale);
}
