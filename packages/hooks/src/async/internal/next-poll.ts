import { isBlank, toLimit, type Duration } from '../../time/duration.js';
import { MINUTE } from '../../time/units.js';
import { nextBeat, readPeriod, type Period } from '../../timers/internal/beat.js';

/** The options that decide when the next call comes. */
export interface Timing {
  /** With `null`, only `refresh` makes a call. */
  interval: Period | null;
  maxBackoff?: Duration | undefined;
  pauseWhenHidden?: boolean | undefined;
}

/** The time between two calls. Its moments are on the steady clock. */
export interface Wait {
  /** When the latest call was due, and when it ended. */
  wasDue: number;
  endedAt: number;
  failures: number;
  /** Whether the device has gone online since that call began, which ends a back-off. */
  isBackOnline: boolean;
  isHidden: boolean;
  /** What an interval that is a function has answered. */
  period?: number;
  /** What turns a steady time into epoch milliseconds. */
  toEpoch: number;
}

export const toBackoffLimit = (maxBackoff: Duration | undefined): number =>
  isBlank(maxBackoff) ? MINUTE : toLimit(maxBackoff, 'maxBackoff');

/** When the next call is due, if one is planned. It calls no function, so a render may use it. */
export function nextDue(wait: Wait, timing: Timing): number | undefined {
  const { wasDue, endedAt, failures } = wait;
  const { interval, maxBackoff, pauseWhenHidden = true } = timing;
  if (interval === null || (wait.isHidden && pauseWhenHidden)) return;
  const period = typeof interval === 'function' ? wait.period : readPeriod(interval, 'interval');
  if (!period || period === Infinity) return;
  if (!failures) return nextBeat(wasDue, period, endedAt);
  if (wait.isBackOnline) return endedAt;
  return endedAt + Math.max(period, Math.min(period * 2 ** failures, toBackoffLimit(maxBackoff)));
}

/** The same in epoch milliseconds. */
export function nextAtOf(wait: Wait | undefined, timing: Timing): number | null {
  const due = wait && nextDue(wait, timing);
  return due === undefined ? null : Math.round(due + wait!.toEpoch);
}
