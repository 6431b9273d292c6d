import { toEpochMs, type Instant } from '../time/instant.js';

/** Any object with `next` is a schedule. */
export interface Schedule {
  /** The first occurrence at or after `from`, or `null` if there is none. */
  next(from: Instant): Date | null;
}

/** Makes a schedule from a function on whole epoch milliseconds. */
export const scheduleOf = (find: (from: number) => number | null): Schedule => ({
  next(from) {
    const time = find(Math.ceil(toEpochMs(from, 'from')));
    return time === null ? null : new Date(time);
  },
});

/** Asks a schedule, and refuses an answer that would make a runner spin. */
export function nextTime(schedule: Schedule, from: number): number | null {
  if (typeof schedule?.next !== 'function') {
    throw new TypeError(
      'tminus: a schedule needs a next method: wrap text in cron() or krontab() to name its syntax',
    );
  }
  const next = schedule.next(new Date(from));
  if (next === null) return null;
  const time = toEpochMs(next, "a schedule's next time");
  if (time >= from) return time;
  const [given, asked] = [time, from].map((ms) => new Date(ms).toISOString());
  throw new RangeError(
    `tminus: a schedule gave ${given}, a time in the past: next(${asked}) must give that time or later, or null`,
  );
}

/** Occurs whenever any of the schedules does. An instant that several share occurs once. */
export const merge = (...schedules: Schedule[]): Schedule =>
  scheduleOf((from) => {
    const times = schedules.flatMap((schedule) => nextTime(schedule, from) ?? []);
    return times.length ? Math.min(...times) : null;
  });

const MAX_TEXT_LENGTH = 1000;

export function checkText(text: string, syntax: string): void {
  if (typeof text !== 'string')
    throw new TypeError(`tminus: ${syntax} text cannot be ${String(text)}: use a string`);
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(
      `tminus: ${syntax} text of ${text.length} characters is too long: the limit is 1,000`,
    );
  }
}
