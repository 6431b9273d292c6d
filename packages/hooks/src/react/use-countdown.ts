'use client';

import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import { createEngine, type CountdownEngine } from '../timers/countdown/engine.js';
import { targetOf } from '../timers/countdown/run.js';
import { isTick } from '../timers/countdown/sample.js';
import type {
  Completion,
  CountdownControls,
  CountdownOptions,
  CountdownSnapshot,
  CountdownTimer,
} from '../timers/countdown/types.js';
import type { OnChange } from '../timers/live.js';
import { toRate } from '../timers/rate.js';
import { useClock } from './clock-provider.js';
import { useDriftWarning } from './use-drift-warning.js';
import { useKeyed } from './use-keyed.js';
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

type Latest = Pick<UseCountdownOptions, 'timer' | 'overtime' | 'paused' | 'onTick' | 'onComplete'>;

const CONTROLS = ['start', 'pause', 'resume', 'reset', 'restart', 'extend'] as const;

/**
 * Functions that keep their identity, and reach the timer and props of the latest commit. They are
 * made together because, with a thousand countdowns on a page, every hook call shows in a profile.
 */
function createBridge(
  latest: Latest,
): [
  commit: (latest: Latest) => void,
  getLatest: () => Latest,
  controls: CountdownControls,
  onChange: OnChange<CountdownSnapshot>,
  onComplete: (completion: Completion) => void,
  followPaused: (paused?: boolean) => void,
] {
  let wasPaused = latest.paused;
  const controls = {} as CountdownControls;
  for (const name of CONTROLS)
    controls[name] = (argument?: unknown) => latest.timer?.[name](argument as number);
  return [
    (next) => void (latest = next),
    () => latest,
    controls,
    (snapshot, previous) => isTick(snapshot, previous) && latest.onTick?.(snapshot),
    (completion) => latest.onComplete?.(completion),
    (paused) => {
      if (paused) controls.pause();
      else if (wasPaused) controls.resume();
      wasPaused = paused;
    },
  ];
}

/** Counts down to an end time, through a duration, or along with a shared timer. */
export function useCountdown(options: UseCountdownOptions = {}): UseCountdownResult {
  const {
    to,
    duration,
    interval,
    overtime,
    paused,
    persist,
    timer: shared,
    onTick,
    onComplete,
  } = options;
  const clock = useClock(options.clock);
  const [[commit, getLatest, controls, handleChange, handleComplete, followPaused]] = useState(() =>
    createBridge(options),
  );

  const target = useMemo(() => targetOf({ to, duration }), [to, duration]);
  const [timer, connect] = useKeyed<CountdownEngine | [CountdownTimer]>(
    () => (shared ? [shared] : createEngine(options, clock, getLatest)),
    [shared, target, clock, persist?.key],
  );

  useInsertionEffect(
    () => commit({ timer, overtime, onTick, onComplete }),
    [commit, timer, overtime, onTick, onComplete],
  );
  useEffect(() => {
    const stop = timer.onComplete(handleComplete);
    const disconnect = connect?.();
    return () => {
      stop();
      disconnect?.();
    };
  }, [timer, connect, handleComplete]);

  const rate = toRate(interval === undefined ? shared?.interval : interval);
  const snapshot = useLive(timer, rate, handleChange);
  useEffect(() => followPaused(paused), [followPaused, paused, timer, snapshot.status]);

  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
  if (process.env.NODE_ENV !== 'production') useDriftWarning(timer, snapshot, rate, to);

  return { ...snapshot, ...controls, timer };
}
