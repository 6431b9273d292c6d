import { cron, type CronOptions } from '../cron.js';
import { krontab, type KrontabOptions } from '../krontab.js';
import type { Schedule } from '../schedule.js';

/** A schedule, or text with its syntax named. `null` and `undefined`, for either, are no schedule yet. */
export type ScheduleInput =
  | Schedule
  | ({ cron: string | null | undefined } & CronOptions)
  | ({ krontab: string | null | undefined } & KrontabOptions)
  | null
  | undefined;

export function toSchedule(input: ScheduleInput): Schedule | undefined {
  if (input == null) return;
  if (typeof input !== 'object') {
    throw new TypeError(
      `tminus: the schedule "${String(input).slice(0, 60)}" does not name its syntax: use { cron: text } or { krontab: text }`,
    );
  }
  if ('next' in input) return input;
  if ('cron' in input) return input.cron == null ? undefined : cron(input.cron, input);
  return 'krontab' in input && input.krontab == null ? undefined : krontab(input.krontab!, input);
}
