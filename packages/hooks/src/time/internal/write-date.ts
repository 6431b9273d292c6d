import { cached } from './intl.js';
import { deviceOffsetAt } from './zone.js';

const clampToDates = (time: number): number => Math.max(-8.64e15, Math.min(8.64e15, time));

const namesZone = ({ timeZoneName, timeStyle }: Intl.DateTimeFormatOptions): boolean =>
  !!timeZoneName || timeStyle === 'long' || timeStyle === 'full';

/** Writes a date in the zone of the format, else in the given one, else in the device's. */
export function writeDate(
  time: number,
  format: Intl.DateTimeFormatOptions,
  place: { locale: string; timeZone?: string | undefined },
): string {
  const { locale } = place;
  const { timeZone = place.timeZone } = format;
  const formatterIn = (timeZone: string | undefined): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat([locale, 'en'], { ...format, timeZone });
  // A formatter keeps the zone that the device had when it was made. So one that is kept goes by
  // UTC and has the offset added, and one that names the device's zone is not kept.
  if (!timeZone && namesZone(format)) return formatterIn(undefined).format(time);
  const key = `${locale} ${timeZone} ${JSON.stringify(format)}`;
  const formatter = cached(key, () => formatterIn(timeZone ?? 'UTC'));
  return formatter.format(timeZone ? time : clampToDates(time + deviceOffsetAt(time)));
}
