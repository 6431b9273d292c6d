import { toMs, type Duration } from './duration.js';
import { badValue } from './internal/bad-value.js';
import {
  countInWords,
  joinWords,
  localDigits,
  resolveLocale,
  type WordStyle,
} from './internal/intl.js';
import { fillPattern, unitsOfPattern } from './internal/pattern.js';
import { SECOND, splitDuration } from './units.js';

/** `'auto'`, a style of words, or a pattern of `d h m s S` with `[literal text]`. */
export type DurationFormat = 'auto' | WordStyle | (string & {});

export interface FormatOptions {
  /**
   * `'auto'` gives `04:05`, `03:04:05` or `2d 03:04:05`. `'long'`, `'short'` and `'narrow'` give
   * words. Anything else is a pattern such as `'mm:ss'`.
   * @default 'auto'
   */
  format?: DurationFormat;
  /**
   * The language of digits and words. It is never taken from the device, so that the server and
   * the browser agree. One that the engine lacks is English.
   * @default 'en'
   */
  locale?: string;
  /**
   * How to round to the smallest unit shown. Time left rounds up, and time spent rounds down.
   * @default 'up'
   */
  rounding?: 'up' | 'down' | 'nearest';
}

const isWordStyle = (format: string): format is WordStyle => /^(long|short|narrow)$/.test(format);

/** The smallest unit that a format shows, in milliseconds: how often its text can change. */
export function formatResolution(format: DurationFormat = 'auto'): number {
  if (typeof format !== 'string') throw badValue('format', format, 'use text, like "mm:ss"');
  return format === 'auto' || isWordStyle(format) ? SECOND : Math.min(...unitsOfPattern(format));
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

// `Intl.DurationFormat` is missing from Node 20 and 22, and choosing by feature would break hydration.
function inWords(ms: number, style: WordStyle, locale: string): string {
  const parts = splitDuration(ms);
  const words = (['day', 'hour', 'minute', 'second'] as const)
    .filter((unit) => (ms ? parts[`${unit}s`] : unit === 'second'))
    .map((unit) => countInWords(parts[`${unit}s`], unit, style, locale));
  return joinWords(words, style, locale);
}

/** Writes a duration as text: `formatDuration(65_000)` is `'01:05'`. */
export function formatDuration(
  duration: Duration,
  { format = 'auto', locale: given, rounding = 'up' }: FormatOptions = {},
): string {
  const locale = resolveLocale(given);
  const unit = formatResolution(format);
  const round = rounding === 'up' ? Math.ceil : rounding === 'down' ? Math.floor : Math.round;
  const ms = round(toMs(duration) / unit) * unit;
  const sign = ms < 0 ? '-' : '';
  const size = Math.abs(ms);

  if (format === 'auto') return sign + inDigits(size, locale);
  if (isWordStyle(format)) return sign + inWords(size, format, locale);
  return sign + fillPattern(format, size, locale);
}
