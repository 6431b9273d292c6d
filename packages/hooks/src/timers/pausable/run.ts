// The state of a pausable timer, and the ways in which its options change that.
import { isBlank, toLength, toPeriod, type Duration } from '../../time/duration.js';
import type { PausableTimerStatus } from './types.js';

/** The options once they are read. */
export interface CheckedOptions {
  /**
   * `undefined` while the duration is missing, `Infinity` while it is off, and `'bad'` if invalid.
   */
  length: number | 'bad' | undefined;
  autoStart: boolean;
  isHeld: boolean;
}

export interface Run {
  /**
   * The status without any hold or missing value. Until the first length, `autoStart` decides it.
   */
  wantedStatus: PausableTimerStatus | undefined;
  /** The latest finite length. */
  length: number | undefined;
  /** The active time in the present period. */
  elapsed: number;
  tick: number;
}

export const NO_RUN: Run = { wantedStatus: undefined, length: undefined, elapsed: 0, tick: 0 };

export function readLength(
  duration: Duration | null | undefined,
  periodic: boolean | undefined,
): number | undefined {
  if (isBlank(duration)) return;
  return duration === Infinity ? Infinity : (periodic ? toPeriod : toLength)(duration, 'duration');
}

export const hasLength = ({ length }: CheckedOptions): boolean => Number.isFinite(length);

const firstStatus = ({ autoStart }: CheckedOptions): PausableTimerStatus =>
  autoStart ? 'active' : 'paused';

export const wantedStatusOf = (run: Run, options: CheckedOptions): PausableTimerStatus =>
  run.wantedStatus ?? firstStatus(options);

/** The status of a run that a control has stopped. Without `autoStart`, a new run is paused anyway. */
export const stoppedStatusOf = (
  { wantedStatus }: Run,
  { autoStart }: CheckedOptions,
): PausableTimerStatus | undefined =>
  wantedStatus === 'cancelled' || (wantedStatus === 'paused' && autoStart)
    ? wantedStatus
    : undefined;

export function statusOf(run: Run, options: CheckedOptions): PausableTimerStatus {
  const wantedStatus = wantedStatusOf(run, options);
  return wantedStatus === 'active' && (options.isHeld || !hasLength(options))
    ? 'paused'
    : wantedStatus;
}

/** Time goes on while the length is missing, but not while it is off or bad. */
export const isCounting = (run: Run, options: CheckedOptions): boolean =>
  run.wantedStatus === 'active' &&
  run.length !== undefined &&
  !options.isHeld &&
  (hasLength(options) || options.length === undefined);

/** Ends the period. The next one is counted from when this one was due, so that nothing drifts. */
export function expire(run: Run, isPeriodic: boolean): Run {
  const length = run.length!;
  if (!isPeriodic) return { ...run, wantedStatus: 'expired', elapsed: length, tick: run.tick + 1 };
  const ticks = Math.max(1, Math.floor(run.elapsed / length));
  return { ...run, elapsed: run.elapsed - ticks * length, tick: run.tick + ticks };
}

export function withOptions(run: Run, last: CheckedOptions, options: CheckedOptions): Run {
  let { wantedStatus, length, elapsed } = run;
  if (options.length === Infinity && last.length !== Infinity) {
    // Turning it off ends the run, unless a control has stopped that. Turning it on begins another.
    if (wantedStatus === 'active' || wantedStatus === 'expired') elapsed = 0;
    if (wantedStatus === 'expired') wantedStatus = undefined;
  }
  if (options.autoStart && !last.autoStart && wantedStatus === 'paused' && !elapsed)
    wantedStatus = 'active';
  if (hasLength(options)) {
    length = options.length as number;
    wantedStatus ??= firstStatus(options);
    // If the new length is shorter than the time run, the period ends once and the next is whole.
    elapsed = Math.min(elapsed, length);
  }
  return { ...run, wantedStatus, length, elapsed };
}
