'use client';

import { useEffect, useMemo, useRef } from 'react';
import { createEngine } from '../timers/countdown/engine.js';
import { isTick } from '../timers/countdown/sample.js';
import { targetOf } from '../timers/countdown/run.js';
import type {
  Completion,
  CountdownControls,
  CountdownOptions,
  CountdownSnapshot,
  CountdownTimer,
} from '../timers/countdown/types.js';
import { toRate } from '../timers/live.js';
import { useClock } from './clock-provider.js';
import { useDriftWarning } from './use-drift-warning.js';
import { useKeyed } from './use-keyed.js';
import { useLatest } from './use-latest.js';
import { useLive } from './use-live.js';

declare const process: { env: { NODE_ENV?: string } };

export interface UseCountdownOptions extends CountdownOptions {
  /** A countdown to follow, from `createCountdown` or another hook, in place of `to` and `duration`. */
  timer?: CountdownTimer;
}

export interface UseCountdownResult extends CountdownSnapshot, CountdownControls {
  /** The countdown behind the hook, for widgets. It is replaced when `to` or `duration` changes. */
  readonly timer: CountdownTimer;
}

const CONTROLS = ['start', 'pause', 'resume', 'reset', 'restart', 'extend'] as const;

/** Functions that keep their identity, and reach the latest timer and props. */
function createBridge(getTimer: () => CountdownTimer, getOptions: () => CountdownOptions) {
  const controls = {} as CountdownControls;
  for (const name of CONTROLS)
    controls[name] = (argument?: unknown) => getTimer()[name](argument as number);
  return {
    controls,
    onComplete: (completion: Completion): void => getOptions().onComplete?.(completion),
    onChange(snapshot: CountdownSnapshot, previous: CountdownSnapshot): void {
      if (isTick(snapshot, previous)) getOptions().onTick?.(snapshot);
    },
  };
}

/** Counts down to an end time, through a duration, or along with a shared timer. */
export function useCountdown(options: UseCountdownOptions = {}): UseCountdownResult {
  const { to, duration, interval, paused, persist, timer: shared } = options;
  const clock = useClock(options.clock);
  const getOptions = useLatest(options);

  const target = useMemo(() => targetOf({ to, duration }), [to, duration]);
  const [timer, connect] = useKeyed(
    () => (shared ? ([shared, undefined] as const) : createEngine(options, clock, getOptions)),
    [shared, target, clock, persist?.key],
  );
  const getTimer = useLatest(timer);
  const { controls, onChange, onComplete } = useMemo(
    () => createBridge(getTimer, getOptions),
    [getTimer, getOptions],
  );

  useEffect(() => timer.onComplete(onComplete), [timer, onComplete]);
  useEffect(() => connect?.(), [connect]);

  const rate = toRate(interval === undefined ? shared?.interval : interval);
  const snapshot = useLive(timer, rate, onChange);

  const wasPaused = useRef(paused);
  useEffect(() => {
    if (paused) timer.pause();
    else if (wasPaused.current) timer.resume();
    wasPaused.current = paused;
  }, [timer, paused, snapshot.status]);

  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
  if (process.env.NODE_ENV !== 'production') useDriftWarning(timer, snapshot, rate, to);

  return useMemo(() => ({ ...snapshot, ...controls, timer }), [snapshot, controls, timer]);
}
