'use client';

import { useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { createEngine } from '../timers/countdown/engine.js';
import { targetOf } from '../timers/countdown/run.js';
import type {
  CountdownControls,
  CountdownOptions,
  CountdownSnapshot,
  CountdownTimer,
} from '../timers/countdown/types.js';
import { toRate } from '../timers/internal/rate.js';
import { useClock } from './clock-provider.js';
import { createBridge, type Source } from './internal/countdown-bridge.js';
import { useDriftWarning } from './internal/use-drift-warning.js';
import { useKeyed } from './internal/use-keyed.js';

declare const process: { env: { NODE_ENV?: string } };

export interface UseCountdownOptions extends CountdownOptions {
  /** A countdown to follow, from `createCountdown` or another hook, in place of `to` and `duration`. */
  timer?: CountdownTimer;
}

export interface UseCountdownResult extends CountdownSnapshot, CountdownControls {
  /** The countdown behind the hook, for widgets. It is replaced when `to` or `duration` changes. */
  readonly timer: CountdownTimer;
}

/** Counts down to an end time, through a duration, or along with a shared timer. */
export function useCountdown(options: UseCountdownOptions = {}): UseCountdownResult {
  const {
    to,
    duration,
    overtime,
    paused,
    persist,
    timer: shared,
    interval = shared?.interval,
    onTick,
    onComplete,
  } = options;
  const clock = useClock(options.clock);
  const [bridge] = useState(() => createBridge(options));

  const target = useMemo(() => targetOf({ to, duration }), [to, duration]);
  const source = useKeyed<Source>(
    () => (shared ? [shared] : createEngine(options, clock, bridge.getLatest)),
    [shared, target, clock, persist?.key],
  );
  const timer = source[0];
  useInsertionEffect(
    () => bridge.commit({ timer, overtime, paused, onTick, onComplete }),
    [bridge, timer, overtime, paused, onTick, onComplete],
  );

  const rate = toRate(interval);
  const snapshot = useSyncExternalStore(
    ...useMemo(() => bridge.bindTo(source, rate, paused), [bridge, source, rate, paused]),
  );

  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
  if (process.env.NODE_ENV !== 'production') useDriftWarning(timer, snapshot, rate, to);

  // A second spread would take several times as long.
  const { start, pause, resume, reset, restart, extend } = bridge;
  return { ...snapshot, start, pause, resume, reset, restart, extend, timer };
}
