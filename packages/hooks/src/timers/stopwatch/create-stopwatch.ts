import { systemClock } from '../../clock/system-clock.js';
import { toServerTime } from '../../time/instant.js';
import { checkPersist } from '../internal/check-persist.js';
import { unwatchAll } from '../internal/live.js';
import { toRate } from '../internal/rate.js';
import { StopwatchEngine } from './engine.js';
import { readOptions } from './options.js';
import type { Stopwatch, StopwatchOptions } from './types.js';

/** A stopwatch that lives outside React. */
export function createStopwatch(options?: StopwatchOptions): Stopwatch {
  const rawOptions = options ?? {};
  const { clock = systemClock } = rawOptions;
  const read = readOptions(
    { ...rawOptions, timer: undefined, paused: false },
    toRate(rawOptions.interval),
    clock,
  );
  if (read.error) throw read.error;
  const engine = new StopwatchEngine(read.options, {
    clock,
    persist: checkPersist(rawOptions.persist),
    serverNow: toServerTime(rawOptions.serverNow, rawOptions, rawOptions.since),
    startsPaused: rawOptions.paused,
  });
  const disconnect = engine.connect();
  return {
    ...engine.timer,
    dispose() {
      disconnect();
      engine.dispose();
      unwatchAll(engine);
    },
  };
}
