import type { Unsubscribe } from '../../clock/clock.js';
import { systemClock } from '../../clock/system-clock.js';
import type { Disposer } from '../internal/live.js';
import { createEngine } from './engine.js';
import { isTick } from './sample.js';
import { planRun } from './run.js';
import type { CountdownOptions, CountdownSnapshot, CountdownTimer } from './types.js';

/**
 * Makes a countdown that lives outside React, to share through the `timer` option of any hook or
 * widget. Unlike them, it throws on a bad `to` or `duration`.
 */
export function createCountdown(options: CountdownOptions = {}): CountdownTimer & Disposer {
  const { clock = systemClock, onTick, onComplete } = options;
  const { error } = planRun(options, options.to == null ? undefined : clock.now());
  if (error) throw error;

  const [timer, connect] = createEngine(options, clock);
  const stops: Unsubscribe[] = [];
  const start = (): unknown => stops.push(connect());
  // An expired run completes in the next turn, so that `onComplete` can refer to the countdown.
  if (timer.read(1).status === 'completed') stops.push(clock.setTimer(0, start).cancel);
  else start();
  if (onComplete) stops.push(timer.onComplete(onComplete));
  if (onTick) {
    let shown = timer.read(timer.interval);
    const handleChange = (snapshot: CountdownSnapshot): void => {
      const previous = shown;
      shown = snapshot;
      if (isTick(snapshot, previous)) onTick(snapshot);
    };
    stops.push(timer.watch(timer.interval, handleChange, shown));
  }
  return { ...timer, dispose: () => stops.forEach((stop) => stop()) };
}
