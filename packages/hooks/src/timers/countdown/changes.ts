// Pure functions for every way in which a run can change. A change that does not apply returns the
// same run.
import type { Time } from '../internal/time.js';
import {
  isTimed,
  leftAt,
  plan,
  runOfLength,
  type PendingStatus,
  type Run,
  type TimedRun,
} from './run.js';
import { isMissing, type Setting } from './setting.js';

export type Change = (run: Run, time: Time, setting: Setting) => Run;

const go = (run: TimedRun, time: Time): Run => ({
  ...run,
  status: 'running',
  isHeld: false,
  end: time[run.base] + run.remaining,
});

const setPendingStatus = (run: Run, from: PendingStatus, pendingStatus: PendingStatus): Run =>
  run.status === 'waiting' && run.pendingStatus === from ? { ...run, pendingStatus } : run;

/** Gives a run that is starting its end time. */
export const anchor = (run: Run, time: Time): Run =>
  run.status === 'starting' ? go(run, time) : run;

/** Makes a change also apply to the run that is suspended while a value is missing. */
export const alsoApplyToSuspendedRun =
  (change: Change): Change =>
  (run, time, setting) => {
    const next = setting.isRunIdLoading ? run : change(run, time, setting);
    if (isTimed(next) || !next.suspended) return next;
    const { suspended } = next;
    const changed = anchor(change(suspended.run, time, suspended.setting), time);
    return changed !== suspended.run && isTimed(changed)
      ? { ...next, suspended: { ...suspended, run: changed } }
      : next;
  };

/** Gives a waiting run its value, once the clock knows the date. */
export const resolveWaitingRun: Change = (run, time, setting) =>
  run.status === 'waiting' && time.isTrusted
    ? extend(
        { ...plan(setting, run.pendingStatus, time.now), isHeld: !!run.isHeld },
        time,
        run.extension,
      )
    : run;

export const pause = (run: Run, time: Time): Run =>
  run.status === 'running' || run.status === 'starting'
    ? { ...run, status: 'paused', remaining: leftAt(run, time), end: undefined }
    : setPendingStatus(run, 'running', 'paused');

export const resume = (run: Run, time: Time): Run =>
  run.status === 'paused' ? go(run, time) : setPendingStatus(run, 'paused', 'running');

/** Starts an idle run. An end time is planned again, because time has passed since it was shown. */
export const begin: Change = (run, time, setting) => {
  if (run.status !== 'idle') return setPendingStatus(run, 'idle', 'running');
  if (setting.to == null) return go(run, time);
  return plan(setting, 'running', time.isTrusted ? time.now : undefined);
};

export const start: Change = (run, time, setting) => resume(begin(run, time, setting), time);

export const reset: Change = (run, _time, setting) => {
  if (run.status === 'waiting') return { ...run, pendingStatus: 'idle', extension: 0 };
  if (!isTimed(run)) return run;
  // A run that `restart` gave its only duration has no full length to go back to.
  if (!run.fullLength && isMissing(setting)) return { status: 'unset' };
  return runOfLength('idle', run.fullLength);
};

/** Starts a new run from now, of `length` or else the full length. */
export function restart(run: Run, time: Time, setting: Setting, length?: number): Run {
  if (run.status === 'waiting' && length === undefined && !setting.duration)
    return { ...run, pendingStatus: 'running', extension: 0 };
  const fullLength = isTimed(run) ? run.fullLength : Math.max(0, setting.duration ?? 0);
  const next = runOfLength('running', length ?? fullLength, fullLength);
  // Restarting an empty run from `onComplete` would never end.
  const isPointless = !next.duration && (!isTimed(run) || run.status === 'completed');
  return isPointless ? run : go(next, time);
}

/** Moves the end, but not into the past. */
export function extend(run: Run, time: Time, delta: number): Run {
  if (run.status === 'waiting') return { ...run, extension: run.extension + delta };
  if (!delta || !isTimed(run) || run.status === 'completed') return run;
  const left = leftAt(run, time);
  const ms = Math.max(delta, -Math.max(0, left));
  const longer = { ...run, duration: run.duration + ms, remaining: left + ms };
  return longer.status === 'running' ? { ...longer, end: longer.end + ms } : longer;
}

/**
 * Ends a run that is due, with `left` being 0 or less. If there are to be more, the next starts at
 * its end, and those that would be over too are skipped. The last keeps its end, for overtime.
 */
export function complete(run: TimedRun, left: number, times: number): TimedRun {
  const { fullLength, round, end } = run;
  const toCome = fullLength ? Math.max(0, times - round - 1) : 0;
  const steps = toCome && Math.min(toCome, Math.floor(-left / fullLength) + 1);
  const shift = steps * fullLength;
  const later = {
    ...run,
    round: round + steps,
    duration: steps ? fullLength : run.duration,
    remaining: left + shift,
  };
  if (later.remaining <= 0)
    return { ...later, status: 'completed', end: end === undefined ? end : end + shift };
  return later.status === 'running' ? { ...later, end: later.end + shift } : later;
}
