import type { Clock, Timer, Unsubscribe } from '../clock/clock.js';

/**
 * Calls back, never synchronously, once the wall clock is trusted and has reached `time`. It looks
 * again on every wake, since the wall clock may have been set either way.
 */
export function atTime(clock: Clock, time: number, callback: () => void): Unsubscribe {
  let timer: Timer | undefined;

  function arm(): void {
    timer?.cancel();
    if (!clock.isProvisional) timer = clock.setTimer(time - clock.now(), check);
  }

  function check(): void {
    if (clock.isProvisional || clock.now() < time) return arm();
    stop();
    callback();
  }

  function stop(): void {
    timer?.cancel();
    stopWaking();
  }

  const stopWaking = clock.onWake(check);
  arm();
  return stop;
}
