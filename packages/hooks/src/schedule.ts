export { buildSchedule, type FieldSpec, type ScheduleSpec } from './schedule/build-schedule.js';
export { cron, type CronOptions } from './schedule/cron.js';
export type { ScheduleInput } from './schedule/internal/schedule-input.js';
export { krontab, type KrontabOptions } from './schedule/krontab.js';
export {
  annually,
  daily,
  everyMillisecond,
  everyMinute,
  everySecond,
  hourly,
  monthly,
} from './schedule/presets.js';
export { doInfinity, doOnce, doWhile, occurrences } from './schedule/runners.js';
export { merge, type Schedule } from './schedule/schedule.js';

export { useNextOccurrence } from './react/use-next-occurrence.js';
export { useSchedule, type UseScheduleResult } from './react/use-schedule.js';
