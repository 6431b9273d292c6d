'use client';

import { useMemo } from 'react';
import { watchInWindow, type Source } from './other-window.js';

/** A timer that goes on ticking in another window, if there is one, while this page is hidden. */
export function useTimerInWindow<Timer extends Source<object>>(
  otherWindow: Window | undefined,
  timer: Timer,
): Timer {
  return useMemo(
    () => (otherWindow ? { ...timer, watch: watchInWindow.bind(null, otherWindow, timer) } : timer),
    [otherWindow, timer],
  );
}
