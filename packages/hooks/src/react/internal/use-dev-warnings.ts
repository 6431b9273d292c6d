'use client';

import { useEffect, useRef } from 'react';
import type { GivenOptions } from '../../timers/countdown/options.js';
import type { CountdownSnapshot, CountdownTimer } from '../../timers/countdown/types.js';
import { warningFor } from '../../timers/countdown/warnings.js';
import { checkCountdown } from '../../timers/internal/check-timer.js';
import type { Rate } from '../../timers/internal/rate.js';
import { useDriftWarning } from './use-drift-warning.js';

declare const process: { env: { NODE_ENV?: string } };

function useWarnings(
  timer: CountdownTimer,
  snapshot: CountdownSnapshot,
  rate: Rate,
  given: GivenOptions,
): void {
  checkCountdown(given.timer);
  useDriftWarning(timer, snapshot, rate, given.to);
  const warning = warningFor(given);
  const hasWarned = useRef(false);
  useEffect(() => {
    if (!warning || hasWarned.current) return;
    hasWarned.current = true;
    console.warn(warning);
  }, [warning]);
}

function forThisBuild(): typeof useWarnings {
  try {
    if (process.env.NODE_ENV !== 'production') return useWarnings;
  } catch {
    // Without a bundler there is no `process`.
  }
  return () => {};
}

/** Names each likely mistake in the code, in development. A production bundle holds none of it. */
export const useDevWarnings = /* @__PURE__ */ forThisBuild();
