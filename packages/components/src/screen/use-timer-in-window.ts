'use client';

import { useMemo } from 'react';
import { watchInWindow, type Source } from './other-window.js';

/** Wraps a timer so that it keeps ticking in another window while this page is hidden. */
export function useTimerInWindow<Timer extends Source<object>>(
  otherWindow: Window | undefined,
  timer: Timer,
): Timer {
  return useMemo(
    () => (otherWindow ? { ...timer, watch: watchInWindow.bind(null, otherWindow, timer) } : timer),
    [otherWindow, timer],
  );
}
