import { toMs, type Duration } from './duration.js';
import {
  readFormat,
  type DurationFormat,
  type FormatEntry,
  type FormatFunction,
} from './internal/format-entries.js';
import { resolveLocale } from './internal/intl.js';
import { readDurationSplit, type SplitOptions } from './internal/split-options.js';
import { resolutionOf } from './internal/split.js';
import { writeDuration } from './internal/write-duration.js';

export type { DurationFormat, FormatEntry, FormatFunction };

/** `units` and `maxUnits` apply to words and functions. A pattern names its own units. */
export interface FormatOptions extends SplitOptions {
  /**
   * `'auto'` gives `04:05`, `03:04:05` or `2d 03:04:05`. `'long'`, `'short'` and `'narrow'` give
   * words, and `'relative'` gives `in 3 days` or `5 minutes ago`. Other text is a pattern such as
   * `'mm:ss'`. A function writes the app's own words. A list chooses by the size of the time.
   * @default 'auto'
   */
  format?: DurationFormat | FormatFunction | readonly FormatEntry[] | undefined;
  /**
   * The language of digits and words. It is never taken from the device, so that the server and
   * the browser agree. One that the engine lacks is English.
   * @default 'en'
   */
  locale?: string | undefined;
}

/** The smallest unit that a format shows, in milliseconds: how often its text can change. */
export function formatResolution(format: FormatOptions['format'] = 'auto'): number {
  return Math.min(...readFormat(format, readDurationSplit({})).map(resolutionOf));
}

/** Writes a duration as text: `formatDuration(65_000)` is `'01:05'`. */
export function formatDuration(duration: Duration, options: FormatOptions = {}): string {
  const { format = 'auto', units, maxUnits, rounding } = options;
  const locale = resolveLocale(options.locale);
  const entries = readFormat(format, readDurationSplit({ units, maxUnits, rounding }));
  return writeDuration({ time: toMs(duration) }, entries, locale);
}
