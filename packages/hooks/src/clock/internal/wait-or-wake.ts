import type { Clock, Unsubscribe } from '../clock.js';

/**
 * Calls back after the delay and on every wake, since time may have jumped, until it is stopped.
 * With no delay it waits for a wake alone.
 */
export function waitOrWake(
  clock: Clock,
  delay: number | undefined,
  callback: () => void,
): Unsubscribe {
  const stopWaking = clock.onWake(callback);
  const timer = delay === undefined ? undefined : clock.setTimer(delay, callback);
  return () => {
    timer?.cancel();
    stopWaking();
  };
}
