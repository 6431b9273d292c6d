import { isOff, toPeriod, type Duration } from '../../time/duration.js';
import { badValue } from '../../time/internal/bad-value.js';

/** A fixed period, or a function that returns each next period. */
export type Period = Duration | (() => Duration);

/** A function may answer `Infinity`, for off. */
export function readPeriod(period: Period, name: string): number {
  if (typeof period !== 'function') return toPeriod(period, name);
  const answer = period();
  return answer === Infinity ? Infinity : toPeriod(answer, name);
}

/** The first multiple of the period after `last` that is still ahead. Lateness never adds up. */
export const nextBeat = (last: number, period: number, now: number): number =>
  last + period * Math.max(1, Math.floor((now - last) / period) + 1);

/**
 * A key for comparing periods. All functions have the same key, and a period that is off has none.
 */
export function periodKey(
  period: Period | null | undefined,
  name: string,
): number | 'varies' | undefined {
  if (isOff(period)) return;
  // SWR and TanStack Query write "off" as 0 or false.
  if (!period) throw badValue(name, period, 'use more than 0, or null to turn it off');
  return typeof period === 'function' ? 'varies' : toPeriod(period, name);
}
