'use client';

import { useEffect } from 'react';
import type { Clock, ClockOption, Unsubscribe } from '../clock/clock.js';
import { createAlarm } from '../timers/internal/alarm.js';
import { nextBeat, periodKey, readPeriod, type Period } from '../timers/internal/beat.js';
import { validate } from '../time/internal/bad-value.js';
import { useClock } from './clock-provider.js';
import { useKeyed } from './internal/use-keyed.js';
import { useLatest } from './internal/use-latest.js';
import { useLoggedError } from './internal/use-logged-error.js';

type Latest = () => { callback: () => void; period: Period | null };

/** Returns an effect. The beat keeps its phase while the effect is not mounted. */
function createBeat(clock: Clock, getLatest: Latest): () => Unsubscribe {
  let due: number | undefined;
  const alarm = createAlarm(clock, () => {
    try {
      getLatest().callback();
    } finally {
      scheduleNext();
    }
  });

  function scheduleNext(): void {
    const { period } = getLatest();
    if (period == null) return;
    const now = clock.steady();
    due = nextBeat(due ?? now, readPeriod(period, 'period'), now);
    alarm.set(due);
  }

  return () => {
    if (due === undefined) scheduleNext();
    return alarm.connect();
  };
}

/**
 * Calls the latest `callback` every `period`, without drift and in a hidden tab too. A function is
 * asked for each period anew; `null` stops.
 */
export function useInterval(
  callback: () => void,
  period: Period | null,
  options: ClockOption = {},
): void {
  const clock = useClock(options.clock);
  const getLatest = useLatest({ callback, period });
  const { value: key, error } = validate(() => periodKey(period, 'period'));
  useLoggedError(error);

  const connect = useKeyed(() => (key ? createBeat(clock, getLatest) : undefined), [clock, key]);
  useEffect(() => connect?.(), [connect]);
}
