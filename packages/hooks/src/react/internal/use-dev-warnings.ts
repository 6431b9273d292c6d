'use client';

import { useEffect, useRef } from 'react';
import type { CountdownObserver } from '../../timers/countdown/observer.js';
import type { CheckedOptions, RawOptions } from '../../timers/countdown/options.js';
import type { CountdownSnapshot } from '../../timers/countdown/types.js';
import { warningFor } from '../../timers/countdown/warnings.js';
import { checkCountdown } from '../../timers/internal/check-timer.js';
import { forDevelopment } from './for-development.js';
import { useDriftWarning } from './use-drift-warning.js';

function useWarnings(
  { countdown }: CountdownObserver,
  { renderRate }: CheckedOptions,
  snapshot: CountdownSnapshot,
  rawOptions: RawOptions,
): void {
  checkCountdown(rawOptions.timer);
  useDriftWarning(countdown, snapshot, renderRate, rawOptions);
  const warning = warningFor(rawOptions);
  const hasWarned = useRef(false);
  useEffect(() => {
    if (!warning || hasWarned.current) return;
    hasWarned.current = true;
    console.warn(warning);
  }, [warning]);
}

/** Warns of likely mistakes in development. A production bundle contains none of this. */
export const useDevWarnings = /* @__PURE__ */ forDevelopment(useWarnings);
