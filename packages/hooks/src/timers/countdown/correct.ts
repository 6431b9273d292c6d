// A correction changes only the time of a run. It stays the same run, so no callback fires again.
import type { Time } from '../internal/time.js';
import { isTimed, leftAt, type Run, type TimedRun } from './run.js';
import { isSameSetting, type Setting } from './setting.js';

/** Gives a run a new time left. A completed one that gets time is under way again. */
function withRemaining(run: TimedRun, time: Time, remaining: number, to?: number | null): TimedRun {
  const moved = { ...run, remaining, base: to == null ? 'steady' : 'now' } as const;
  const isOver = run.status === 'completed' && remaining <= 0;
  if (run.end === undefined && run.status !== 'starting')
    return run.status === 'completed' && !isOver
      ? { ...moved, status: 'paused', end: undefined }
      : moved;
  return { ...moved, status: isOver ? 'completed' : 'running', end: to ?? time.steady + remaining };
}

/**
 * Takes a run from the `previous` setting to a new one.
 * @param planned The run that the new setting would start in a new countdown.
 */
export function correct(
  current: Run,
  time: Time,
  previous: Setting,
  setting: Setting,
  planned: Run,
): Run {
  const last = isTimed(current) ? { run: current, setting: previous } : current.suspended;
  if (current.status === 'waiting' && planned.status === 'waiting') return current;
  if (last && isSameSetting(setting, last.setting)) return last.run;
  if (!isTimed(planned)) return { ...planned, suspended: last };
  if (!last) return planned;

  const { to, remaining, duration } = setting;
  const isDurationAlone = to === undefined && remaining === undefined;
  const before = last.run.fullLength || last.run.duration;
  const fullLength = isDurationAlone || duration || !before ? planned.fullLength : before;
  const growth = fullLength - before;
  const run = { ...last.run, fullLength, duration: Math.max(0, last.run.duration + growth) };

  // The time already run is kept, so the end moves by as much as the length does.
  if (isDurationAlone)
    return last.setting.duration === undefined
      ? run
      : withRemaining(run, time, leftAt(run, time) + growth);
  const isSameTime = to === last.setting.to && remaining === last.setting.remaining;
  return isSameTime ? run : withRemaining(run, time, planned.remaining, to);
}
