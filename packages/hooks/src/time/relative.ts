import { calendarOf, distanceInDays, distanceOf, type Calendar } from './internal/distance.js';
import { relativeFormat } from './internal/intl.js';
import { writeDate } from './internal/write-date.js';
import type { RelativePart, Wording } from './wording.js';

/** Some text, and the time at which it changes. */
interface Written {
  text: string;
  /** The distance that the text says. A plain date has none. */
  part?: RelativePart;
  until: number;
}

/** The last day for which a zone's offset can be looked up. */
const LAST_DAY = 99_999_998;

export const writePlainDate = (time: number, wording: Wording): string =>
  writeDate(time, wording.dateFormat ?? { dateStyle: 'medium' }, wording);

/** Whether the instant is beyond the threshold, and when that changes. */
function crossingOf(
  time: number,
  now: number,
  { dayOf, startOf }: Calendar,
  threshold: Wording['threshold'] = Infinity,
): { isBeyond: boolean; until: number } {
  if (typeof threshold === 'number') {
    if (Math.abs(time - now) <= threshold) return { isBeyond: false, until: time + threshold + 1 };
    return { isBeyond: true, until: time > now ? time - threshold : Infinity };
  }
  const { calendarDays } = threshold;
  const [day, today] = [dayOf(time), dayOf(now)];
  const startAt = (day: number): number => (day < LAST_DAY ? startOf(day) : Infinity);
  if (Math.abs(day - today) <= calendarDays)
    return { isBeyond: false, until: startAt(day + calendarDays + 1) };
  return { isBeyond: true, until: day > today ? startAt(day - calendarDays) : Infinity };
}

function writeAt(time: number, now: number, wording: Wording): Written {
  const { locale, timeZone, format, precision, threshold } = wording;
  const calendar = calendarOf(now, timeZone);
  const crossing = crossingOf(time, now, calendar, threshold);
  if (crossing.isBeyond) return { text: writePlainDate(time, wording), until: crossing.until };

  const { count, unit, until } = (precision ? distanceInDays : distanceOf)(time, now, calendar);
  // "Last month" would be heard as the month before this one, which a whole month ago need not be.
  const numeric = unit === 'second' || unit === 'day' ? 'auto' : 'always';
  return {
    text: relativeFormat(locale, format, numeric).format(count, unit),
    // Adding 0 turns -0 into 0.
    part: { unit: `${unit}s`, value: count + 0 },
    until: Math.min(until, crossing.until),
  };
}

/** The words for an instant. On the wrong side of its tense, they are those of the instant itself. */
export function writeRelative(instant: number, present: number, wording: Wording): Written {
  const [time, now] = [Math.floor(instant), Math.floor(present)];
  if (wording.tense !== 'future')
    return writeAt(time, wording.tense ? Math.max(now, time) : now, wording);
  const written = writeAt(time, Math.min(now, time), wording);
  return written.until > time ? { ...written, until: Infinity } : written;
}
