import { toMs, type Duration } from './duration.js';
import {
  fitFormat,
  readFormat,
  type DurationFormat,
  type FormatEntry,
} from './internal/format-entries.js';
import { resolveLocale } from './internal/intl.js';
import { writeDuration } from './internal/write-duration.js';

export type { DurationFormat, FormatEntry };

export interface FormatOptions {
  /**
   * `'auto'` gives `04:05`, `03:04:05` or `2d 03:04:05`. `'long'`, `'short'` and `'narrow'` give
   * words, and `'relative'` gives `in 3 days` or `5 minutes ago`. Anything else is a pattern such as `'mm:ss'`.
   * A list chooses one of those by the size of the time.
   * @default 'auto'
   */
  format?: DurationFormat | readonly FormatEntry[] | undefined;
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

/** The smallest unit that a format shows, in milliseconds: how often its text can change. */
export function formatResolution(format: DurationFormat | readonly FormatEntry[] = 'auto'): number {
  return Math.min(...readFormat(format).map(({ unit }) => unit));
}

/** Writes a duration as text: `formatDuration(65_000)` is `'01:05'`. */
export function formatDuration(
  duration: Duration,
  { format = 'auto', locale: given, maxUnits, rounding = 'up' }: FormatOptions = {},
): string {
  const locale = resolveLocale(given);
  const round = rounding === 'up' ? Math.ceil : rounding === 'down' ? Math.floor : Math.round;
  const { entry, ms } = fitFormat(readFormat(format, maxUnits), toMs(duration), round);
  return writeDuration(ms, entry, locale);
}
