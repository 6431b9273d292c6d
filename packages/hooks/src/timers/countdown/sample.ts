import { splitDuration } from '../../time/units.js';
import type { Sample } from '../internal/live.js';
import { stepOf, type Rate } from '../internal/rate.js';
import { isDue, type Run } from './run.js';
import type { CountdownSnapshot } from './types.js';

/** What to show for a run that has exactly `left` to go. */
export function sampleRun(
  run: Run,
  left: number,
  rate: Rate,
  overtime?: boolean,
): Sample<CountdownSnapshot> {
  const { duration, isReady, error } = run;
  const status = isDue(run, left) ? 'completed' : run.status;
  const isOver = status === 'completed';
  const step = stepOf(rate);
  // With no rate the value holds still between changes. Adding 0 turns -0 into 0.
  const rounded = Math.ceil((rate ? left : run.remaining) / step) * step + 0;
  const remaining = !isOver ? Math.max(0, rounded) : overtime ? Math.min(0, rounded) : 0;
  const elapsed = Math.max(0, duration - remaining);
  const progress = isOver ? 1 : elapsed && elapsed / duration;
  return [
    { status, remaining, elapsed, duration, progress, isReady, error, ...splitDuration(remaining) },
    run.end !== undefined && (!isOver || overtime) && left - rounded + step,
  ];
}

/** Whether a change is time running down, as opposed to a start, a reset or an extension. */
export const isTick = (snapshot: CountdownSnapshot, previous: CountdownSnapshot): boolean =>
  snapshot.remaining < previous.remaining && snapshot.duration === previous.duration;
