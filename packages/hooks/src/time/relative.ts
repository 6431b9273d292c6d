import { badValue, validate } from './internal/bad-value.js';
import { distanceOf } from './internal/distance.js';
import { cached, relativeFormat, type WordStyle } from './internal/intl.js';
import { deviceOffsetAt, offsetsIn } from './internal/zone.js';

/** How an instant is put into words. */
export interface Wording {
  locale: string;
  timeZone: string | undefined;
  format: WordStyle;
  /** Further than this from now, it is a plain date. */
  threshold: number;
}

export function checkTimeZone(timeZone: string | undefined): string | undefined {
  if (!timeZone) return;
  if (!validate(() => offsetsIn(timeZone)).error) return timeZone;
  throw badValue('timeZone', timeZone, 'use an IANA name, like "America/Chicago"');
}

export function checkFormat(format: WordStyle | undefined): WordStyle {
  if (!format || ['long', 'short', 'narrow'].includes(format)) return format || 'long';
  throw badValue('format', format, 'use long, short or narrow');
}

const DATE_STYLES = {
  plain: { dateStyle: 'medium' },
  full: { dateStyle: 'full', timeStyle: 'short' },
} as const;

const clampToDates = (time: number): number => Math.max(-8.64e15, Math.min(8.64e15, time));

export function writeDate(
  time: number,
  style: keyof typeof DATE_STYLES,
  { locale, timeZone }: Wording,
): string {
  // A formatter keeps the zone that the device had when it was made, so the offset is added here.
  const create = (): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat([locale, 'en'], { ...DATE_STYLES[style], timeZone: timeZone ?? 'UTC' });
  const format = cached(`${locale} ${timeZone} ${style} date`, create);
  return format.format(timeZone ? time : clampToDates(time + deviceOffsetAt(time)));
}

/** The words for an instant, and the time at which they change. */
export function writeRelative(
  instant: number,
  present: number,
  wording: Wording,
): { text: string; until: number } {
  const { locale, timeZone, format, threshold } = wording;
  const [time, now] = [Math.floor(instant), Math.floor(present)];
  if (Math.abs(time - now) > threshold)
    return {
      text: writeDate(time, 'plain', wording),
      until: time > now ? time - threshold : Infinity,
    };

  const { count, unit, until } = distanceOf(time, now, timeZone);
  // "Last month" would be heard as the month before this one, which a whole month ago need not be.
  const numeric = unit === 'second' || unit === 'day' ? 'auto' : 'always';
  return {
    text: relativeFormat(locale, format, numeric).format(count, unit),
    until: Math.min(until, time + threshold + 1),
  };
}
