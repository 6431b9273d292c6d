import { systemClock } from '../../clock/system-clock.js';
import { errorOf } from '../internal/implausible-date.js';
import { unwatchAll } from '../internal/live.js';
import type { Disposer } from '../internal/store.js';
import { CountdownObserver } from './observer.js';
import { readOptions } from './options.js';
import type { CountdownOptions, CountdownTimer } from './types.js';
import { warningFor } from './warnings.js';

declare const process: { env: { NODE_ENV?: string } };

/**
 * Makes a countdown that lives outside React, to share through the `timer` option of any hook or
 * widget. Unlike them, it throws on a bad `to` or `duration`.
 */
export function createCountdown(options?: CountdownOptions): CountdownTimer & Disposer {
  const rawOptions = options ?? {};
  const { clock = systemClock } = rawOptions;
  // A bad `serverNow` costs only the server's HTML, which is no reason to throw.
  const checked = readOptions({ ...rawOptions, timer: undefined, serverNow: undefined }, clock);
  const error = checked.error ?? errorOf(checked.setting, clock.now());
  if (error) throw error;
  try {
    const warning = process.env.NODE_ENV !== 'production' && warningFor(rawOptions);
    if (warning) console.warn(warning);
  } catch {
    // Without a bundler there is no `process`.
  }

  const observer = new CountdownObserver({ ...checked, isHeld: false }, rawOptions, false);
  const engine = observer.engine!;
  function connect(): void {
    observer.connect();
    observer.watch();
  }
  // An expired run completes in the next turn, so that `onComplete` can refer to the countdown.
  const nextTurn = engine.isDue ? clock.setTimer(0, connect) : undefined;
  if (!nextTurn) connect();
  return {
    ...observer.timer,
    dispose() {
      nextTurn?.cancel();
      observer.disconnect();
      observer.unwatch();
      engine.unlink();
      engine.dropFollowers();
      unwatchAll(engine);
      // If a callback is disposing of the countdown, only a completion that is already queued still
      // fires.
      observer.rawOptions = {};
    },
  };
}
