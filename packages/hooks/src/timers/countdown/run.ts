import type { Clock } from '../../clock/clock.js';
import { badValue } from '../../time/internal/bad-value.js';
import { toLength, type Duration } from '../../time/duration.js';
import { EARLIEST_LIKELY_MS, toEpochMs } from '../../time/instant.js';
import type { CountdownOptions, CountdownStatus } from './types.js';

/** The anchor that every value of a countdown is derived from. Nothing counts ticks. */
export interface Run {
  status: CountdownStatus;
  duration: number;
  /** What was left when the run last changed. */
  remaining: number;
  /** An end time follows the wall clock; a duration ignores it being set back. */
  base: 'now' | 'steady';
  /** When the run ends, on its `base`. It has no end while time stands still. */
  end?: number;
  isReady: boolean;
  error?: Error;
}

export const remainingOf = (run: Run, clock: Clock): number =>
  run.end === undefined ? run.remaining : run.end - clock[run.base]();

/** Whether the run has a value and has yet to complete. */
export const isOpen = (run: Run): boolean => run.isReady && run.status !== 'completed';

/** Whether a run with this much left should complete. */
export const isDue = (run: Run, left: number): boolean =>
  left <= 0 && isOpen(run) && run.status !== 'idle';

export const runOfLength = (status: CountdownStatus, length: number, isReady = true): Run => ({
  status,
  duration: length,
  remaining: length,
  base: 'steady',
  isReady,
});

/** The length of a restarted run. `onClick={restart}` passes an event, which is not a duration. */
export const restartLength = (duration: Duration | undefined, fullLength: number): number =>
  duration == null || (duration as Partial<Event>).target
    ? fullLength
    : toLength(duration, 'duration');

/** The run that the options describe. Without `now`, an end time has no value yet. */
export function planRun(
  { to, duration, autoStart = true, paused }: CountdownOptions,
  now?: number,
  status: CountdownStatus = !autoStart ? 'idle' : paused ? 'paused' : 'running',
): Run {
  try {
    if (to === null || (to ?? duration) == null) return runOfLength('idle', 0, false);
    const run = runOfLength(status, toLength(duration ?? 0, 'duration'));
    if (to === undefined) return run;

    const end = toEpochMs(to, 'to');
    if (now === undefined) return runOfLength(status, 0, false);
    if (typeof to !== 'object' && end < EARLIEST_LIKELY_MS && now > EARLIEST_LIKELY_MS) {
      throw badValue(
        'to',
        to,
        `it looks like ${end > 1e9 ? 'seconds; use milliseconds' : 'a duration; use duration'}`,
      );
    }
    return {
      ...run,
      duration: run.duration || Math.max(0, end - now),
      remaining: end - now,
      base: 'now',
      end: status === 'running' ? end : undefined,
    };
  } catch (error) {
    return { ...runOfLength('invalid', 0, false), error: error as Error };
  }
}

/** Names what a countdown counts to. It is the same for every spelling of one instant or length. */
export function targetOf({ to, duration }: CountdownOptions): string {
  return String(Object.values(planRun({ to, duration }, 0)));
}
