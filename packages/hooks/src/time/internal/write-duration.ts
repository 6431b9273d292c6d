import { splitDuration } from '../units.js';
import { callFormat } from './call-format.js';
import { entryFor, type Entry } from './format-entries.js';
import { countInWords, joinWords, localDigits, relativeFormat, type WordStyle } from './intl.js';
import { fillPattern } from './pattern.js';
import { decimalsOf, shownTime, splitTime, type Moment, type TimeParts } from './split.js';

const signOf = (ms: number): string => (ms < 0 ? '-' : '');

/**
 * Sets the number and the unit of right-to-left words apart from each other. They then keep their
 * order before a time, in text of either direction, so the unit stands between the two numbers.
 */
const isolate = (words: string): string =>
  /[\u0590-\u08ff]/.test(words) ? words.replace(/\p{Nd}+|[^\p{Nd}\s]+/gu, '\u2068$&\u2069') : words;

function inDigits(ms: number, locale: string): string {
  const { days, hours, minutes, seconds } = splitDuration(Math.abs(ms));
  const counts = days || hours ? [hours, minutes, seconds] : [minutes, seconds];
  const time = localDigits(counts.map((count) => String(count).padStart(2, '0')).join(':'), locale);
  if (!days) return signOf(ms) + time;
  return `${signOf(ms)}${isolate(countInWords(days, 'day', 'narrow', locale))} ${time}`;
}

/** A part as `Intl` takes it. That has no unit for a fraction of a second, so it uses decimals. */
interface Count {
  unit: Intl.RelativeTimeFormatUnitSingular;
  value: number;
  decimals: number;
}

/** The parts that are put into words: those that are not zero, or else the last. */
function countsOf(parts: TimeParts): Count[] {
  const counts: Count[] = [];
  for (const { unit, value } of parts) {
    const decimals = decimalsOf(unit);
    const seconds = decimals && counts.at(-1)?.unit === 'second' ? counts.pop()!.value : 0;
    counts.push({
      unit: decimals ? 'second' : (unit.slice(0, -1) as Count['unit']),
      value: seconds + value / 10 ** decimals,
      decimals,
    });
  }
  const nonZero = counts.filter(({ value }) => value);
  return nonZero.length ? nonZero : counts.slice(-1);
}

// `Intl.DurationFormat` is missing from Node 20 and 22, and choosing by feature would break hydration.
function inWords(parts: TimeParts, style: WordStyle, locale: string): string {
  const words = countsOf(parts).map(({ value, unit, decimals }) =>
    countInWords(value, unit, style, locale, decimals),
  );
  return joinWords(words, style, locale);
}

/** Time spent is in the past, and so is the start of overtime, which is given as -0. */
function inRelativeWords(parts: TimeParts, { time, isSpent }: Moment, locale: string): string {
  const { value, unit } = countsOf(parts)[0]!;
  const isPast = isSpent || time < 0 || Object.is(time, -0);
  return relativeFormat(locale).format(isPast ? -value : value, unit);
}

/**
 * Writes a time, in a locale that has been resolved.
 * @param onError Gets the error of a format function. The time is then written in the locale's words.
 */
export function writeDuration(
  moment: Moment,
  entries: Entry[],
  locale: string,
  onError?: (error: unknown) => void,
): string {
  const entry = entryFor(entries, moment);
  const { format } = entry;
  if (typeof format === 'string' && !entry.isWords) {
    const ms = shownTime(moment, entry);
    return format === 'auto' ? inDigits(ms, locale) : fillPattern(format, ms, locale);
  }

  const { parts, ms } = splitTime(moment, entry);
  if (format === 'relative') return inRelativeWords(parts, moment, locale);
  if (typeof format === 'string') return signOf(ms) + inWords(parts, format as WordStyle, locale);
  return (
    callFormat(() => format(parts, ms), onError) ??
    writeDuration(moment, [{ ...entry, format: 'long', below: Infinity }], locale)
  );
}
