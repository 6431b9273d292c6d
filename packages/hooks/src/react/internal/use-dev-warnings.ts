'use client';

import { useEffect, useRef } from 'react';
import type { CountdownObserver } from '../../timers/countdown/observer.js';
import type { CheckedOptions, GivenOptions } from '../../timers/countdown/options.js';
import type { CountdownSnapshot } from '../../timers/countdown/types.js';
import { warningFor } from '../../timers/countdown/warnings.js';
import { checkCountdown } from '../../timers/internal/check-timer.js';
import { useDriftWarning } from './use-drift-warning.js';
import { usePersistence } from './use-persistence.js';

declare const process: { env: { NODE_ENV?: string } };

function useWarnings(
  { countdown }: CountdownObserver,
  { renderRate }: CheckedOptions,
  snapshot: CountdownSnapshot,
  given: GivenOptions,
): void {
  checkCountdown(given.timer);
  usePersistence(given.persist);
  useDriftWarning(countdown, snapshot, renderRate, given.to);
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
