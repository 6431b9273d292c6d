'use client';

import { useMemo } from 'react';
import type { Clock, ClockOption } from '../clock/clock.js';
import type { Duration } from '../time/duration.js';
import { createLive } from '../timers/internal/live.js';
import { stepOf, toRate } from '../timers/internal/rate.js';
import type { ServerLive } from './internal/binding.js';
import { useClock } from './clock-provider.js';
import { useLive } from './internal/use-live.js';

export interface UseNowOptions extends ClockOption {
  /**
   * What the time is rounded down to, and so how often it changes.
   * @default 1000
   */
  interval?: Duration | 'frame';
}

interface Reading {
  now: number | null;
}

function createNow(clock: Clock): ServerLive<Reading> {
  const live = createLive<Reading>(clock, new Set(), (rate) => {
    const exact = clock.now();
    const step = stepOf(rate);
    const now = Math.floor(exact / step) * step;
    return [{ now }, now + step - exact];
  });
  return { ...live, getServerSnapshot: () => ({ now: null }) };
}

/** Epoch milliseconds, changing on the clock's own boundaries. `null` on the server and in hydration. */
export function useNow(options: UseNowOptions = {}): number | null {
  const clock = useClock(options.clock);
  const live = useMemo(() => createNow(clock), [clock]);
  return useLive(live, toRate(options.interval)).now;
}
