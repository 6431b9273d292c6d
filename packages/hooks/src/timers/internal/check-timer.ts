import type { CountdownTimer } from '../countdown/types.js';

/** Refuses a stopwatch's `timer` early. It would otherwise fail later, far from the cause. */
export function checkCountdown(timer: CountdownTimer | undefined): CountdownTimer | undefined {
  if (!timer || typeof timer.getRemaining === 'function') return timer || undefined;
  throw new TypeError(
    "tminus: timer must be a countdown: use useCountdown's timer, or createCountdown()",
  );
}

/** Refuses a hook's whole result, which is easy to pass in place of its `timer`. */
export function checkTimer<Timer extends { watch: unknown }>(
  timer: Timer | null | undefined,
): Timer | undefined {
  if (!timer || typeof timer.watch === 'function') return timer || undefined;
  throw new TypeError(
    'tminus: timer must be a countdown or a stopwatch: use the timer of useCountdown or useStopwatch',
  );
}
