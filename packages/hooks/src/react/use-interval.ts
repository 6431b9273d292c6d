'use client';

import { useEffect } from 'react';
import type { Clock, ClockOption, Unsubscribe } from '../clock/clock.js';
import { attempt } from '../clock/internal/emitter.js';
import { createAlarm } from '../timers/internal/alarm.js';
import { nextBeat, periodKey, readPeriod, type Period } from '../timers/internal/beat.js';
import { validate } from '../time/internal/bad-value.js';
import { useClock } from './clock-provider.js';
import { useKeyed } from './internal/use-keyed.js';
import { useLatest } from './internal/use-latest.js';
import { useLoggedError } from './internal/use-logged-error.js';

type Latest = () => { callback: () => void; period: Period | null };

interface Beat {
  /** The beat keeps its phase while it is not connected. */
  connect(): Unsubscribe;
  /** Asks for the period again, once a beat, if a newer function has been given since. */
  reconsider(): void;
}

function createBeat(clock: Clock, getLatest: Latest): Beat {
  let last: number | undefined;
  let due: number | undefined;
  let asked: Period | null | undefined;
  const alarm = createAlarm(clock, () => {
    last = due;
    try {
      getLatest().callback();
    } finally {
      asked = getLatest().period;
      scheduleNext();
    }
  });

  function scheduleNext(): void {
    const { period } = getLatest();
    if (period == null) return;
    const now = clock.steady();
    last ??= now;
    due = nextBeat(last, readPeriod(period, 'period'), now);
    alarm.set(due);
  }

  return {
    connect() {
      if (last === undefined) attempt(scheduleNext);
      return alarm.connect();
    },
    reconsider() {
      const { period } = getLatest();
      if (typeof period !== 'function' || !asked || asked === period) return;
      asked = undefined;
      // A beat that is overdue is about to ask anyway, and must not be skipped.
      if (!alarm.isDue()) attempt(scheduleNext);
    },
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

  const beat = useKeyed(() => (key ? createBeat(clock, getLatest) : undefined), [clock, key]);
  useEffect(() => beat?.connect(), [beat]);
  // Each render may bring a function that knows more, such as the state that the last call set.
  useEffect(() => beat?.reconsider());
}
