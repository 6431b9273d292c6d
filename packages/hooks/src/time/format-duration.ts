import { toMs, type Duration } from './duration.js';
import { badValue, toCount } from './internal/bad-value.js';
import {
  countInWords,
  joinWords,
  localDigits,
  relativeFormat,
  resolveLocale,
  type WordStyle,
} from './internal/intl.js';
import { fillPattern, unitsOfPattern } from './internal/pattern.js';
import { SECOND, splitDuration } from './units.js';

/** `'auto'`, `'relative'`, a style of words, or a pattern of `d h m s S` with `[literal text]`. */
export type DurationFormat = 'auto' | 'relative' | WordStyle | (string & {});

export interface FormatOptions {
  /**
   * `'auto'` gives `04:05`, `03:04:05` or `2d 03:04:05`. `'long'`, `'short'` and `'narrow'` give
   * words, and `'relative'` gives `in 3 days` or `5 minutes ago`. Anything else is a pattern such as `'mm:ss'`.
   * @default 'auto'
   */
  format?: DurationFormat | undefined;
  /**
   * The language of digits and words. It is never taken from the device, so that the server and
   * the browser agree. One that the engine lacks is English.
   * @default 'en'
   */
  locale?: string | undefined;
  /** With a style of words: how many adjacent units to keep, from the largest that is not zero. */
  maxUnits?: number | undefined;
  /**
   * How to round to the smallest unit shown. Time left rounds up, and time spent rounds down.
   * @default 'up'
   */
  rounding?: 'up' | 'down' | 'nearest' | undefined;
}

const isWordStyle = (format: string): format is WordStyle => /^(long|short|narrow)$/.test(format);

/** The smallest unit that a format shows, in milliseconds: how often its text can change. */
export function formatResolution(format: DurationFormat = 'auto'): number {
  if (typeof format !== 'string') throw badValue('format', format, 'use text, like "mm:ss"');
  return format === 'auto' || format === 'relative' || isWordStyle(format)
    ? SECOND
    : Math.min(...unitsOfPattern(format));
}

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

/** Writes a duration as text: `formatDuration(65_000)` is `'01:05'`. */
export function formatDuration(
  duration: Duration,
  { format = 'auto', locale: given, maxUnits, rounding = 'up' }: FormatOptions = {},
): string {
  const locale = resolveLocale(given);
  const unit = formatResolution(format);
  const round = rounding === 'up' ? Math.ceil : rounding === 'down' ? Math.floor : Math.round;
  const ms = round(toMs(duration) / unit) * unit;
  const sign = ms < 0 ? '-' : '';
  const size = Math.abs(ms);
  const kept =
    maxUnits == null || maxUnits === Infinity ? WORD_UNITS.length : toCount(maxUnits, 'maxUnits');

  if (format === 'relative') return relativeTo(ms, locale);
  if (format === 'auto') return sign + inDigits(size, locale);
  if (isWordStyle(format)) return sign + inWords(size, format, locale, kept);
  return sign + fillPattern(format, size, locale);
}
