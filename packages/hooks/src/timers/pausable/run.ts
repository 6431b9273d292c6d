// The state of a pausable timer, and the ways in which its options change that.
import { isBlank, toLength, toPeriod, type Duration } from '../../time/duration.js';
import type { PausableTimerStatus } from './types.js';

/** The options once they are read. */
export interface CheckedOptions {
  /** There is none while it is missing. It is `Infinity` while it is off, and `'bad'` if it is. */
  length: number | 'bad' | undefined;
  autoStart: boolean;
  isHeld: boolean;
}

export interface Run {
  /** The status that it has when nothing holds it back. Until a first length, `autoStart` decides. */
  intent: PausableTimerStatus | undefined;
  /** The latest finite length. */
  length: number | undefined;
  /** The active time in the present period. */
  elapsed: number;
  tick: number;
}

export const NO_RUN: Run = { intent: undefined, length: undefined, elapsed: 0, tick: 0 };

export function readLength(
  duration: Duration | null | undefined,
  periodic: boolean | undefined,
): number | undefined {
  if (isBlank(duration)) return;
  return duration === Infinity ? Infinity : (periodic ? toPeriod : toLength)(duration, 'duration');
}

export const hasLength = ({ length }: CheckedOptions): boolean => Number.isFinite(length);

const firstIntent = ({ autoStart }: CheckedOptions): PausableTimerStatus =>
  autoStart ? 'active' : 'paused';

export const intentOf = (run: Run, options: CheckedOptions): PausableTimerStatus =>
  run.intent ?? firstIntent(options);

export function statusOf(run: Run, options: CheckedOptions): PausableTimerStatus {
  const intent = intentOf(run, options);
  return intent === 'active' && (options.isHeld || !hasLength(options)) ? 'paused' : intent;
}

/** Time goes on while the length is missing, but not while it is off or bad. */
export const isCounting = (run: Run, options: CheckedOptions): boolean =>
  run.intent === 'active' &&
  run.length !== undefined &&
  !options.isHeld &&
  (hasLength(options) || options.length === undefined);

/** Ends the period. A periodic timer starts the next where this should have ended, so as not to drift. */
export function expire(run: Run, isPeriodic: boolean): Run {
  const length = run.length!;
  if (!isPeriodic) return { ...run, intent: 'expired', elapsed: length, tick: run.tick + 1 };
  const ticks = Math.max(1, Math.floor(run.elapsed / length));
  return { ...run, elapsed: run.elapsed - ticks * length, tick: run.tick + ticks };
}

export function withOptions(run: Run, last: CheckedOptions, options: CheckedOptions): Run {
  let { intent, length, elapsed } = run;
  if (options.length === Infinity && last.length !== Infinity) {
    // Turning it off ends the run, unless a control has stopped that. Turning it on begins another.
    if (intent === 'active' || intent === 'expired') elapsed = 0;
    if (intent === 'expired') intent = undefined;
  }
  if (options.autoStart && !last.autoStart && intent === 'paused' && !elapsed) intent = 'active';
  if (hasLength(options)) {
    length = options.length as number;
    intent ??= firstIntent(options);
    // A length that is now shorter than the time run ends once, and takes nothing from the next.
    elapsed = Math.min(elapsed, length);
  }
  return { ...run, intent, length, elapsed };
}
