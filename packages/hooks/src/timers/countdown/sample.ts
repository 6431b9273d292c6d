import { splitDuration } from '../../time/units.js';
import type { Sample } from '../internal/live.js';
import { stepOf, type Rate } from '../internal/rate.js';
import { isTimed, isUnderWay, runOfLength, type Run } from './run.js';
import type { CountdownSnapshot, CountdownStatus } from './types.js';

const NO_VALUE = /* @__PURE__ */ runOfLength('idle', 0);

function statusOf(run: Run): CountdownStatus {
  if (run.status === 'waiting') return run.intent;
  if (run.status === 'unset') return 'idle';
  return run.status === 'starting' ? 'running' : run.status;
}

/** What to show for a run that has exactly `left` to go. One that is due shows as it will end. */
export function sampleRun(
  run: Run,
  left: number,
  rate: Rate,
  overtime?: boolean,
): Sample<CountdownSnapshot> {
  const isReady = isTimed(run);
  const { duration, remaining: leftAtChange, end } = isReady ? run : NO_VALUE;
  const status = left <= 0 && isUnderWay(run) ? 'completed' : statusOf(run);
  const isOver = status === 'completed';
  const step = stepOf(rate);
  // With no rate the value holds still between changes. Adding 0 turns -0 into 0.
  const rounded = Math.ceil((rate ? left : leftAtChange) / step) * step + 0;
  const remaining = !isOver ? Math.max(0, rounded) : overtime ? Math.min(0, rounded) : 0;
  const elapsed = Math.max(0, duration - remaining);
  const progress = isOver ? 1 : elapsed && elapsed / duration;
  const error = run.status === 'invalid' ? run.error : undefined;
  // Naming the parts is several times quicker than spreading them.
  const { days, hours, minutes, seconds, milliseconds } = splitDuration(remaining);
  return {
    snapshot: {
      status,
      remaining,
      elapsed,
      duration,
      progress,
      isReady,
      error,
      days,
      hours,
      minutes,
      seconds,
      milliseconds,
    },
    end,
    changesIn: end !== undefined && (!isOver || overtime) ? left - rounded + step : undefined,
  };
}
