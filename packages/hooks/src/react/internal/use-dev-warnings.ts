'use client';

import { useEffect, useRef } from 'react';
import type { CountdownObserver } from '../../timers/countdown/observer.js';
import type { CheckedOptions, RawOptions } from '../../timers/countdown/options.js';
import { readSetting, type Setting } from '../../timers/countdown/setting.js';
import type { CountdownSnapshot, CountdownTimer } from '../../timers/countdown/types.js';
import { warningFor } from '../../timers/countdown/warnings.js';
import { checkCountdown } from '../../timers/internal/check-timer.js';
import type { Rate } from '../../timers/internal/rate.js';
import { forDevelopment } from './for-development.js';
import { useInlineDateWarning, useInlineLengthWarning } from './use-inline-time-warning.js';

declare const process: { env: { NODE_ENV?: string } };

/** At a faster rate, every render may look like a tick. */
const FASTEST_TICK_MS = 100;

/** Tells, in an effect, whether the time on show has moved on since the last commit. */
function useIsTick(timer: CountdownTimer, snapshot: CountdownSnapshot, rate: Rate): () => boolean {
  const commits = useRef<{ timer: CountdownTimer; snapshot: CountdownSnapshot }[]>([]);
  useEffect(() => void (commits.current = [{ timer, snapshot }, ...commits.current.slice(0, 1)]));
  return () => {
    const last = commits.current[1];
    if (!last || typeof rate !== 'number' || rate < FASTEST_TICK_MS) return false;
    const { status, remaining } = last.timer.read(rate);
    return status === 'running' && remaining !== last.snapshot.remaining;
  };
}

function useWarnings(
  { countdown }: CountdownObserver,
  { renderRate, clock, runId, timer }: CheckedOptions,
  snapshot: CountdownSnapshot,
  rawOptions: RawOptions,
): void {
  checkCountdown(rawOptions.timer);
  const isTick = useIsTick(countdown, snapshot, renderRate);
  const { to, duration, remaining }: Setting = timer ? {} : readSetting(rawOptions);
  // Under a `runId`, a new end is a correction, such as the one that each bid brings.
  useInlineDateWarning(rawOptions.to == null ? 'since' : 'to', runId == null ? to : null, {
    clock,
    isTick,
    fix: 'Keep the date in state, or use `duration={n}` alone, and `restart()` to start again.',
  });
  useInlineLengthWarning(
    'duration',
    to === undefined && remaining === undefined ? duration : undefined,
    {
      clock,
      isTick,
      fix: 'To count to an end time, use `to={end}`.',
    },
  );
  const warning = warningFor(rawOptions);
  const hasWarned = useRef(false);
  useEffect(() => {
    if (!warning || hasWarned.current) return;
    hasWarned.current = true;
    console.warn(warning);
  }, [warning]);
}

/** Warns of likely mistakes in development. A production bundle contains none of this. */
export const useDevWarnings = /* @__PURE__ */ forDevelopment(
  () => process.env.NODE_ENV !== 'production' && useWarnings,
);
