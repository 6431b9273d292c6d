// How far an instant is from now, in the unit that people would use, and how long that holds.
import { DAY, HOUR, MINUTE } from '../units.js';
import { lastPassing } from './bisect.js';
import { deviceOffsetAt, offsetsIn, zoneOf } from './zone.js';

export interface Distance {
  /** It is negative in the past. */
  count: number;
  unit: 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';
}

/** A distance, and the instant at which it changes. */
type Lasting = Distance & { until: number };

/** A month has passed on the same day of a later month, or on the first day after that. */
function wholeMonths(earlierDay: number, laterDay: number): number {
  const [from, to] = [new Date(earlierDay * DAY), new Date(laterDay * DAY)];
  const years = to.getUTCFullYear() - from.getUTCFullYear();
  const months = 12 * years + to.getUTCMonth() - from.getUTCMonth();
  return to.getUTCDate() < from.getUTCDate() ? months - 1 : months;
}

/** Days are counted from the epoch, by the zone's calendar. */
function byCalendar(day: number, today: number): Distance {
  const days = day - today;
  if (Math.abs(days) < 7) return { count: days, unit: 'day' };
  const months = days < 0 ? -wholeMonths(day, today) : wholeMonths(today, day);
  if (!months) return { count: Math.trunc(days / 7), unit: 'week' };
  if (Math.abs(months) < 12) return { count: months, unit: 'month' };
  return { count: Math.trunc(months / 12), unit: 'year' };
}

function byClock(time: number, now: number): Lasting {
  const gap = Math.abs(time - now);
  if (gap < MINUTE) return { count: 0, unit: 'second', until: time + MINUTE };
  const [unit, size] = gap < HOUR ? (['minute', MINUTE] as const) : (['hour', HOUR] as const);
  const count = Math.trunc((time - now) / size);
  return { count, unit, until: count > 0 ? time - count * size + 1 : time + (1 - count) * size };
}

/** The days of a zone, counted from the epoch. */
export interface Calendar {
  dayOf(instant: number): number;
  /** When a day after today starts. */
  startOf(day: number): number;
}

/** Without a zone, days are the device's. */
export function calendarOf(now: number, timeZone: string | undefined): Calendar {
  const offsetAt = timeZone ? offsetsIn(timeZone) : deviceOffsetAt;
  return {
    dayOf: (instant) => Math.floor((instant + offsetAt(instant)) / DAY),
    startOf(day) {
      const start = zoneOf(offsetAt)(day * DAY);
      // Where clocks go back across midnight, a day starts twice.
      return start > now ? start : day * DAY - offsetAt(now);
    },
  };
}

/** The distance in days or more. */
export function distanceInDays(time: number, now: number, { dayOf, startOf }: Calendar): Lasting {
  const [day, today] = [dayOf(time), dayOf(now)];
  const distance = byCalendar(day, today);
  const lastDay = lastPassing(today, today + 366, (later) => {
    const { count, unit } = byCalendar(day, later);
    return count === distance.count && unit === distance.unit;
  });
  return { ...distance, until: startOf(lastDay + 1) };
}

/** Both instants are whole milliseconds. */
export function distanceOf(time: number, now: number, calendar: Calendar): Lasting {
  if (Math.abs(time - now) < DAY) return byClock(time, now);
  const inDays = distanceInDays(time, now, calendar);
  // When the clocks go back, a day has more than 24 hours.
  const distance = inDays.count ? inDays : byClock(time, now);
  const byHoursFrom = time > now ? time - DAY + 1 : Infinity;
  return { ...distance, until: Math.min(distance.until, inDays.until, byHoursFrom) };
}
