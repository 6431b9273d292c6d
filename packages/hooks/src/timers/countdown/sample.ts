import { splitDuration } from '../../time/units.js';
import type { Sample } from '../internal/live.js';
import { stepOf, type Rate } from '../internal/rate.js';
import { isTimed, isUnderWay, runOfLength, type Run } from './run.js';
import type { CountdownSnapshot, CountdownStatus } from './types.js';

const NO_VALUE = /* @__PURE__ */ runOfLength('idle', 0);

function statusOf(run: Run): CountdownStatus {
  if (run.status === 'waiting') return run.pendingStatus;
  if (run.status === 'unset') return 'idle';
  return run.status === 'starting' ? 'running' : run.status;
}

// Adding 0 turns -0 into 0.
const roundUp = (ms: number, step: number): number => Math.ceil(ms / step) * step + 0;

type State = Pick<CountdownSnapshot, 'status' | 'duration' | 'isReady' | 'error'>;

function toSnapshot(state: State, remaining: number): CountdownSnapshot {
  const { status, duration, isReady, error } = state;
  const elapsed = Math.max(0, duration - remaining);
  const progress = status === 'completed' ? 1 : elapsed && elapsed / duration;
  // Naming the parts is several times quicker than spreading them.
  const { days, hours, minutes, seconds, milliseconds } = splitDuration(remaining);
  // prettier-ignore
  return {
    status, remaining, elapsed, duration, progress, isReady, error,
    days, hours, minutes, seconds, milliseconds,
  };
}

/**
 * The snapshot of a run with exactly `left` to go. A run that is due already shows as completed.
 */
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
  // With no rate, the value changes only when the run does.
  const rounded = roundUp(rate ? left : leftAtChange, step);
  const remaining = !isOver ? Math.max(0, rounded) : overtime ? Math.min(0, rounded) : 0;
  const error = run.status === 'invalid' ? run.error : undefined;
  return {
    snapshot: toSnapshot({ status, duration, isReady, error }, remaining),
    end,
    changesIn: end !== undefined && (!isOver || overtime) ? left - rounded + step : undefined,
  };
}

/** Rounds a snapshot that was read at a finer rate. */
export function roundSnapshot(snapshot: CountdownSnapshot, rate: Rate): CountdownSnapshot {
  const remaining = roundUp(snapshot.remaining, stepOf(rate));
  return remaining === snapshot.remaining ? snapshot : toSnapshot(snapshot, remaining);
}
