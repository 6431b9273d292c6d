// Calendar months, in the device's time zone. They are counted from the instant at which a timer
// reads zero, since that stays fixed. Counted from now, the days would go up before a short month.
import { DAY } from '../units.js';

const AVERAGE_MONTH = 30.436875 * DAY;

/**
 * The milliseconds in some months after `origin`, or before it for a negative count. The 31st
 * becomes the last day of a shorter month.
 */
export function lengthOfMonths(origin: number, months: number): number {
  if (!months) return 0;
  const date = new Date(origin);
  const lastDay = new Date(date.getFullYear(), date.getMonth() + months + 1, 0).getDate();
  const start = date.getTime();
  const end = date.setMonth(date.getMonth() + months, Math.min(date.getDate(), lastDay));
  // A long duration can reach beyond the range of a `Date`.
  return Math.abs(end - start || months * AVERAGE_MONTH);
}

/**
 * How many whole months fit into `size` milliseconds.
 * @param step Counts in steps of this many months, after `origin` or, if negative, before it.
 */
export function wholeMonths(origin: number, size: number, step: number): number {
  let steps = Math.max(0, Math.floor(size / AVERAGE_MONTH / Math.abs(step)) - 1);
  while (lengthOfMonths(origin, (steps + 1) * step) <= size) steps++;
  return steps * Math.abs(step);
}
