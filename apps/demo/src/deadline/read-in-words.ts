import type { ParsedResult } from 'chrono-node/en';
import { dropSmallWords } from './phrases.js';

const HALF_A_DAY = 12 * 3_600_000;

/** Tags of the results whose time of day means something, though none was typed. */
const HAS_TIME = /relativeDate|\/(now|morning|noon|afternoon|evening|tonight)$/;

const startOfDay = (time: number, daysOn = 0): number =>
  new Date(time).setHours(24 * daysOn, 0, 0, 0);

/** To chrono, tonight is today's date, and "at 12" is then noon. */
function laterTonight(time: number, now: number): number {
  const hour = new Date(time).getHours();
  if (hour >= 12 && hour < 17) return time + HALF_A_DAY;
  return hour < 6 && time < now ? new Date(time).setHours(hour + 24) : time;
}

/** Whether the hour could be of either half of the day, as in "at 5", but not in "05:00". */
const lacksHalf = ({ start, text }: ParsedResult): boolean =>
  !start.isCertain('meridiem') && start.get('hour')! < 12 && !/\b0\d?[:.]\d|morning/i.test(text);

/** A time alone is the next such time. On a given day, few deadlines are before seven. */
function likelierHalf({ start }: ParsedResult, now: number): number {
  const morning = start.date().getTime();
  const hour = start.get('hour')! + 12;
  if (start.isCertain('day') || start.isCertain('weekday'))
    return hour < 19 ? new Date(morning).setHours(hour) : morning;
  const today = new Date(now).setHours(hour, start.get('minute')!, start.get('second')!, 0);
  return today > now ? Math.min(today, morning) : morning;
}

/** Reads such words as "tomorrow 5pm". It rejects if chrono cannot be loaded. */
export async function readInWords(text: string, now: number): Promise<number | undefined> {
  const chrono = await import('chrono-node/en');
  const find = (from: number): ParsedResult | undefined =>
    chrono.parse(text, new Date(from), { forwardDate: true })[0];

  const found = find(now);
  if (!found || found.end || dropSmallWords(text.replace(found.text, ' '))) return undefined;
  const time = found.date().getTime();
  if (/\btonight\b/i.test(text)) return laterTonight(time, now);
  const tags = [...found.tags()];
  if (tags.some((tag) => HAS_TIME.test(tag))) return time;
  if (found.start.isCertain('hour')) return lacksHalf(found) ? likelierHalf(found, now) : time;
  if (tags.some((tag) => tag.includes('EndOf'))) return startOfDay(time, 1);

  // A day alone means its start. Today's has passed, so then it is the next such day.
  const isToday = startOfDay(time) === startOfDay(now);
  return startOfDay(isToday ? find(startOfDay(now, 1))!.date().getTime() : time);
}
