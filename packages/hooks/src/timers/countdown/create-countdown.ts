import { systemClock } from '../../clock/system-clock.js';
import { createStore, type Disposer } from '../live.js';
import { createEngine } from './engine.js';
import { isTick } from './sample.js';
import { planRun } from './run.js';
import type { CountdownOptions, CountdownTimer } from './types.js';

/**
 * Makes a countdown that lives outside React, to share through the `timer` option of any hook or
 * widget. Unlike them, it throws on a bad `to` or `duration`.
 */
export function createCountdown(options: CountdownOptions = {}): CountdownTimer & Disposer {
  const { clock = systemClock, onTick, onComplete } = options;
  const { error } = planRun(options, options.to == null ? undefined : clock.now());
  if (error) throw error;

  const [timer, connect] = createEngine(options, clock);
  // Deferred, so that `onComplete` can refer to the countdown that this call returns.
  const stops = [connect(true)];
  if (onComplete) stops.push(timer.onComplete(onComplete));
  if (onTick) {
    const ticks = createStore(timer, timer.interval, (snapshot, previous) => {
      if (isTick(snapshot, previous)) onTick(snapshot);
    });
    stops.push(ticks.subscribe(() => {}));
  }
  return { ...timer, dispose: () => stops.forEach((stop) => stop()) };
}
