import { systemClock } from '../../clock/system-clock.js';
import { toEpochMs, type Instant } from '../../time/instant.js';
import type { DateTextOptions } from '../../time/internal/date-text.js';
import { resolveLocale } from '../../time/internal/intl.js';
import { checkFormat, checkTimeZone, writeRelative } from '../../time/relative.js';
import { errorOf, implausibleDateError } from '../internal/implausible-date.js';

export interface RelativeTimeOptions extends DateTextOptions {
  /** @default the present */
  now?: Instant | undefined;
  /** @default 'en' */
  locale?: string | undefined;
  /**
   * The IANA zone whose days and months are counted, and that of text that names none.
   * @default the device's time zone
   */
  timeZone?: string | undefined;
  /** @default 'long' */
  format?: 'long' | 'short' | 'narrow' | undefined;
}

/** Says how long ago or how far off an instant is: `now`, `5 minutes ago`, `tomorrow`, `in 2 months`. */
export function formatRelativeTime(date: Instant, options: RelativeTimeOptions = {}): string {
  const timeZone = checkTimeZone(options.timeZone);
  const time = toEpochMs(date, { ...options, name: 'date' });
  const now = toEpochMs(options.now ?? systemClock.now(), { ...options, name: 'now' });
  const error = errorOf({ dateError: implausibleDateError('date', date, time, 'a date') }, now);
  if (error) throw error;
  const locale = resolveLocale(options.locale);
  const format = checkFormat(options.format);
  return writeRelative(time, now, { locale, timeZone, format, threshold: Infinity }).text;
}
