import { systemClock } from '../../clock/system-clock.js';
import { toLength } from '../../time/duration.js';
import { toRate } from '../internal/rate.js';
import { createStore } from '../internal/store.js';
import { StopwatchEngine } from './engine.js';
import type { Stopwatch, StopwatchOptions } from './types.js';

/** A stopwatch that lives outside React. */
export function createStopwatch(options: StopwatchOptions = {}): Stopwatch {
  const offset = toLength(options.offset ?? 0, 'offset');
  const engine = new StopwatchEngine(offset, options, options.clock ?? systemClock);
  const store = createStore(engine, toRate(options.interval));
  return { ...engine.controls, ...store, dispose: engine.connect() };
}
