// A hold is what the `paused` option does. Unlike `pause()`, it is undone only by being released.
import type { Time } from '../internal/time.js';
import { pause, resume } from './changes.js';
import { leftAt, type Run } from './run.js';

/** Pauses a moving run, in overtime too, and notes that a hold paused it. */
export function hold(run: Run, time: Time): Run {
  const still: Run =
    run.status === 'completed' && run.end !== undefined
      ? { ...run, remaining: leftAt(run, time), end: undefined }
      : pause(run, time);
  return still === run ? run : { ...still, isHeld: true };
}

/** Undoes `hold`. A run that the user has paused stays paused. */
export function release(run: Run, time: Time): Run {
  if (!run.isHeld) return run;
  const free = { ...run, isHeld: false };
  if (free.status === 'completed') return { ...free, end: time[free.base] + free.remaining };
  return free.status === 'paused' ? { ...free, status: 'starting' } : resume(free, time);
}

/**
 * The `pause()` control. A held run becomes an ordinary paused one, and stays paused after the
 * hold.
 */
export const pauseByUser = (run: Run, time: Time): Run =>
  run.isHeld && run.status !== 'completed' ? { ...run, isHeld: false } : pause(run, time);
