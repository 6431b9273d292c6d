import { splitDuration } from '../../time/units.js';
import type { Sample } from '../internal/live.js';
import { stepOf, type Rate } from '../internal/rate.js';
import type { Time } from '../internal/time.js';
import type { CheckedOptions } from './options.js';
import { needsDate, readingAt, runTimeAt, type Lap, type StopwatchRun } from './run.js';
import type { StopwatchSnapshot } from './types.js';

const NO_LAPS: readonly Lap[] = [];

const roundDown = (ms: number, rate: Rate): number => Math.floor(ms / stepOf(rate)) * stepOf(rate);

/** What to show while a value is missing or bad. */
export function sampleWait(options: CheckedOptions, rate: Rate): Sample<StopwatchSnapshot> {
  const elapsed = roundDown(options.offset, rate);
  const status = options.isInvalid ? 'invalid' : 'idle';
  return {
    snapshot: { status, elapsed, isReady: false, laps: NO_LAPS, ...splitDuration(elapsed) },
  };
}

export function sampleRun(
  run: StopwatchRun,
  time: Time,
  rate: Rate,
  isHeld: boolean,
): Sample<StopwatchSnapshot> {
  const isReady = time.isTrusted || !needsDate(run);
  const exact = isReady ? readingAt(run, time) : run.elapsed;
  const elapsed = roundDown(exact, rate);
  const isGoing = run.status === 'starting' || run.status === 'running';
  const status = !isGoing ? run.status : isHeld ? 'paused' : 'running';
  const laps = run.laps.length ? run.laps : NO_LAPS;
  const untilStart = Math.max(0, -runTimeAt(run, time));
  const isMoving = run.status === 'running' && isReady;
  return {
    snapshot: { status, elapsed, isReady, laps, ...splitDuration(elapsed) },
    changesIn: isMoving ? untilStart + elapsed + stepOf(rate) - exact : undefined,
  };
}
