import type { Clock } from '../../clock/clock.js';
import { errorOf } from '../internal/implausible-date.js';
import type { Time } from '../internal/time.js';
import type { Setting } from './setting.js';

/** The status that a run will have once it has a value. */
export type PendingStatus = 'idle' | 'running' | 'paused';

interface Holdable {
  /** Whether the run is paused only by a hold. An old stored record does not say. */
  isHeld?: boolean;
}

interface Span extends Holdable {
  /** The length of this run, extensions included. */
  duration: number;
  /** What was left when the run last changed. */
  remaining: number;
  /** The length that `reset` and `restart` go back to. */
  fullLength: number;
  /** How many runs of a repeating countdown came before this one. */
  round: number;
  /** An end time follows the wall clock; a duration ignores it being set back. */
  base: 'now' | 'steady';
}

/** A run that has a value. It has an `end`, on its `base`, while its time moves. */
export type TimedRun = Span &
  (
    | { status: 'idle' | 'paused'; end?: undefined }
    // Will run. A render must not start the time, so the first `anchor` after it does.
    | { status: 'starting'; end?: undefined }
    | { status: 'running'; end: number }
    | { status: 'completed'; end?: number }
  );

type UntimedRun = {
  /** The run from before the value went missing. It continues when the value is back. */
  suspended?: { run: TimedRun; setting: Setting };
} &
  // There is nothing to count yet.
  (
    | { status: 'unset' }
    // There is an end time, but the clock does not know the date yet.
    | { status: 'waiting'; pendingStatus: PendingStatus; extension: number }
    | { status: 'invalid'; error: Error }
  );

/** All that there is to know about a countdown. Every value is derived from it and the time. */
export type Run = Holdable & (TimedRun | UntimedRun);

export const isTimed = (run: Run): run is TimedRun => 'remaining' in run;

/** Whether the options give it no time to count, because they are missing or bad. */
export const lacksValue = (run: Run): boolean => !isTimed(run) && run.status !== 'waiting';

/** The run itself, or the suspended one while the value is missing. */
export const lastKnown = (run: Run): Run => (isTimed(run) ? run : (run.suspended?.run ?? run));

export const isUnderWay = (run: Run): run is TimedRun =>
  isTimed(run) && run.status !== 'idle' && run.status !== 'completed';

function leftWhen(run: TimedRun, end: number, present: number): number {
  // A floating-point sum can be slightly too large, which rounding up would show as a whole second.
  return run.base === 'steady' ? Math.min(run.remaining, end - present) : end - present;
}

export const leftAt = (run: TimedRun, time: Time): number =>
  run.end === undefined ? run.remaining : leftWhen(run, run.end, time[run.base]);

/** Like `leftAt`, but reads the clock only while the run is moving. */
export const leftOn = (run: TimedRun, clock: Clock): number =>
  run.end === undefined ? run.remaining : leftWhen(run, run.end, clock[run.base]());

/** Whether the run has reached its end and must complete. It waits for a server clock to sync. */
export const isDue = (run: Run, time: Time): run is TimedRun =>
  time.isTrusted && isUnderWay(run) && leftAt(run, time) <= 0;

export const runOfLength = (
  pendingStatus: PendingStatus,
  length: number,
  fullLength = length,
): TimedRun => ({
  status: pendingStatus === 'running' ? 'starting' : pendingStatus,
  // A negative length is a run that ended that long ago.
  duration: Math.max(0, length),
  remaining: length,
  fullLength: Math.max(0, fullLength),
  round: 0,
  base: 'steady',
  isHeld: false,
  end: undefined,
});

/** The first run of a setting. Without `now`, a run to an end time is `'waiting'`. */
export function plan(setting: Setting, pendingStatus: PendingStatus, now: number | undefined): Run {
  const { to, duration } = setting;
  const error = errorOf(setting, now);
  if (error) return { status: 'invalid', error };
  const withLeft = (remaining: number): TimedRun => ({
    ...runOfLength(pendingStatus, duration && duration > 0 ? duration : remaining),
    remaining,
  });
  if (to == null) {
    const { remaining = duration } = setting;
    return remaining == null ? { status: 'unset' } : withLeft(remaining);
  }
  if (now === undefined) return { status: 'waiting', pendingStatus, extension: 0 };

  const run: TimedRun = { ...withLeft(to - now), base: 'now' };
  return pendingStatus === 'running' ? { ...run, status: 'running', end: to } : run;
}
