import type { CountdownTimer } from '../countdown/types.js';

/** Refuses a stopwatch's `timer` early. It would otherwise fail later, far from the cause. */
export function checkCountdown(timer: CountdownTimer | undefined): CountdownTimer | undefined {
  if (!timer || typeof timer.getRemaining === 'function') return timer || undefined;
  throw new TypeError(
    "tminus: timer must be a countdown: use useCountdown's timer, or createCountdown()",
  );
}
