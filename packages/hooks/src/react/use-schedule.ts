'use client';

import { useMemo } from 'react';
import type { ClockOption } from '../clock/clock.js';
import { Follower, type Upcoming } from '../schedule/internal/follower.js';
import { toSchedule, type ScheduleInput } from '../schedule/internal/schedule-input.js';
import { validate } from '../time/internal/bad-value.js';
import { useClock } from './clock-provider.js';
import { useEngine } from './internal/use-engine.js';
import { useKeyed } from './internal/use-derived.js';
import { useLoggedError } from './internal/use-logged-error.js';

export interface UseScheduleResult {
  /** `null` on the server, in hydration, and when there is no occurrence to come. */
  readonly next: Date | null;
  /** `'completed'` once the schedule has no more occurrences. */
  readonly status: Upcoming['status'];
  /** Why the status is `'invalid'`. */
  readonly error: Error | undefined;
}

type Callback = (time: Date) => unknown;

/** Calls the latest `callback` with each scheduled time. A bad schedule does not throw. */
export function useSchedule(
  input: ScheduleInput,
  callback?: Callback,
  options?: ClockOption,
): UseScheduleResult {
  const clock = useClock(options?.clock);
  const isObject = typeof input === 'object' && input !== null && 'next' in input;
  const schedule = useKeyed(() => {
    const { value, error } = validate(() => toSchedule(input));
    return error ?? value;
  }, [isObject ? input : JSON.stringify(input)]);

  const follower = useKeyed(() => new Follower({ schedule }, clock), [clock]);
  const { status, time, error } = useEngine(follower, { schedule }, { onDue: callback }, null);
  useLoggedError(error);

  return useMemo(
    () => ({ next: time === null ? null : new Date(time), status, error }),
    [time, status, error],
  );
}
