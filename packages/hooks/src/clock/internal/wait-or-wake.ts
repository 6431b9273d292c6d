import type { Clock, Unsubscribe } from '../clock.js';

/** Milliseconds, the next frame, or (`false`) no limit. */
export type Delay = number | 'frame' | false;

/** Calls back after the delay and on every wake, since time may have jumped, until it is stopped. */
export function waitOrWake(clock: Clock, delay: Delay, callback: () => void): Unsubscribe {
  const stopWaking = clock.onWake(callback);
  const timer = typeof delay === 'number' ? clock.setTimer(delay, callback) : undefined;
  const cancelFrame = delay === 'frame' ? clock.requestFrame(callback) : undefined;
  return () => {
    timer?.cancel();
    cancelFrame?.();
    stopWaking();
  };
}
