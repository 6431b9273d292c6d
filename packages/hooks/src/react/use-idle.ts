'use client';

import { useEffect, useMemo } from 'react';
import { getWindow } from '../clock/internal/page.js';
import type { CountdownTimer } from '../timers/countdown/types.js';
import { onActivity } from '../timers/idle/activity.js';
import { IdleEngine } from '../timers/idle/engine.js';
import { readSetting } from '../timers/idle/setting.js';
import type { IdleOptions, IdleStatus } from '../timers/idle/types.js';
import { useClock } from './clock-provider.js';
import { useControls } from './internal/use-controls.js';
import { useEngine } from './internal/use-engine.js';
import { useKeyed } from './internal/use-derived.js';
import { useLoggedError } from './internal/use-logged-error.js';
import { usePersistence } from './internal/use-persistence.js';
import { useUnstableWarning } from './internal/use-unstable-warning.js';

export type { IdleStatus };
export type UseIdleOptions = IdleOptions;

export interface UseIdleResult {
  readonly status: IdleStatus;
  /** The countdown to idle, for a widget. */
  readonly timer: CountdownTimer;
  /** Counts as activity, during the warning too. */
  reset(): void;
  /** What is wrong with the options. */
  readonly error: Error | undefined;
}

/** Tells when the user has done nothing for a time. It renders only when `status` changes. */
export function useIdle(options: UseIdleOptions): UseIdleResult {
  const persist = usePersistence(options.persist);
  const clock = useClock(options.clock);
  const { timeout, warnBefore, events, error } = readSetting(options);
  useLoggedError(error);
  useUnstableWarning('`timeout`', timeout);

  const limits = { timeout, warnBefore };
  const engine = useKeyed(
    () => new IdleEngine(limits, clock, persist?.linkActivity(clock)),
    [clock, persist?.key],
  );
  const { status } = useEngine(engine, limits, options, null);
  const { countdown } = engine;
  const isOn = timeout !== undefined;
  useEffect(() => {
    const page = getWindow();
    if (isOn && page)
      return onActivity(page, events.split(' '), () => countdown.noteActivity(), countdown.clock);
  }, [countdown, isOn, events]);

  const { timer } = countdown;
  const { reset } = useControls({ reset: timer.reset });
  return useMemo(() => ({ status, timer, reset, error }), [status, timer, reset, error]);
}
