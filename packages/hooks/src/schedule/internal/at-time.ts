import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { waitOrWake } from '../../clock/internal/wait-or-wake.js';

/**
 * Calls back, never synchronously, once the wall clock is trusted and has reached `time`. It looks
 * again on every wake, since the wall clock may have been set either way.
 */
export function atTime(clock: Clock, time: number, callback: () => void): Unsubscribe {
  const wait = (): Unsubscribe =>
    waitOrWake(clock, clock.isProvisional ? undefined : time - clock.now(), check);

  function check(): void {
    stop();
    if (clock.isProvisional || clock.now() < time) stop = wait();
    else callback();
  }

  let stop = wait();
  return () => stop();
}
