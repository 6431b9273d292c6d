'use client';

import { useEffect, useMemo } from 'react';
import type { ClockOption } from '../clock/clock.js';
import { report } from '../clock/internal/emitter.js';
import {
  createFollower,
  NOTHING_UPCOMING,
  toSchedule,
  type ScheduleInput,
  type Upcoming,
} from '../schedule/internal/follower.js';
import { validate } from '../time/internal/bad-value.js';
import { useClock } from './clock-provider.js';
import { useKeyed } from './internal/use-keyed.js';
import { useLatest } from './internal/use-latest.js';
import { useLoggedError } from './internal/use-logged-error.js';
import { useStore } from './internal/use-store.js';

export interface UseScheduleResult {
  /** `null` on the server, in hydration, and when there is no occurrence to come. */
  readonly next: Date | null;
  /** `'completed'` once the schedule has no more occurrences. */
  readonly status: Upcoming['status'];
  /** Why the status is `'invalid'`. */
  readonly error: Error | undefined;
}

type Callback = (time: Date) => unknown;

/** Skips the occurrences that come while an async callback is still at work. */
function withoutOverlap(getCallback: () => Callback | undefined): (time: Date) => void {
  let isBusy = false;
  return (time) => {
    const result = isBusy ? undefined : getCallback()?.(time);
    if (!(result as Partial<Promise<unknown>> | undefined)?.then) return;
    isBusy = true;
    void Promise.resolve(result)
      .catch(report)
      .then(() => (isBusy = false));
  };
}

/** Calls the latest `callback` with each scheduled time. A bad schedule does not throw. */
export function useSchedule(
  input: ScheduleInput,
  callback?: Callback,
  options: ClockOption = {},
): UseScheduleResult {
  const clock = useClock(options.clock);
  const getCallback = useLatest(callback);
  const isObject = typeof input === 'object' && input !== null && 'next' in input;
  const schedule = useKeyed(() => {
    const { value, error } = validate(() => (input == null ? undefined : toSchedule(input)));
    return error ?? value;
  }, [isObject ? input : JSON.stringify(input)]);

  const follower = useKeyed(
    () => createFollower(schedule, clock, withoutOverlap(getCallback)),
    [clock],
  );
  useEffect(() => follower.follow(schedule), [follower, schedule]);
  const { status, time, error } = useStore(follower, NOTHING_UPCOMING);
  useLoggedError(error);

  return useMemo(
    () => ({ next: time === null ? null : new Date(time), status, error }),
    [time, status, error],
  );
}
