import type { Time } from '../internal/time.js';

export interface Lap {
  /** Milliseconds since the previous lap. */
  readonly duration: number;
  /** The stopwatch's reading when the lap was taken. */
  readonly elapsed: number;
}

/** All that there is to know about a stopwatch. `elapsed` is its reading at the last change. */
export type StopwatchRun = { elapsed: number; laps: readonly Lap[] } & (
  | { status: 'idle' | 'paused' }
  // It is to run, but a render must not start the time, so the first change does.
  | { status: 'starting' }
  | { status: 'running'; resumedAt: number }
);

export type Change = (run: StopwatchRun, time: Time) => StopwatchRun;

export const readingAt = (run: StopwatchRun, steady: number): number =>
  run.status === 'running' ? run.elapsed + (steady - run.resumedAt) : run.elapsed;

export const start: Change = (run, time) =>
  run.status === 'running' ? run : { ...run, status: 'running', resumedAt: time.steady };

export const anchor: Change = (run, time) => (run.status === 'starting' ? start(run, time) : run);

export const begin: Change = (run, time) => (run.status === 'idle' ? start(run, time) : run);

export const resume: Change = (run, time) => (run.status === 'paused' ? start(run, time) : run);

export const pause: Change = (run, time) =>
  run.status === 'running'
    ? { status: 'paused', elapsed: readingAt(run, time.steady), laps: run.laps }
    : run;

export function lap(run: StopwatchRun, time: Time, offset: number): StopwatchRun {
  if (run.status === 'idle') return run;
  const elapsed = readingAt(run, time.steady);
  const duration = elapsed - (run.laps.at(-1)?.elapsed ?? offset);
  return { ...run, laps: [...run.laps, { duration, elapsed }] };
}
