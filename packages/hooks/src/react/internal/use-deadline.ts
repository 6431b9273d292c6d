'use client';

import { startTransition, useEffect, useInsertionEffect } from 'react';
import type { Clock } from '../../clock/clock.js';
import { validate } from '../../time/internal/bad-value.js';
import { logOnce, type ErrorLog } from '../../time/internal/log-once.js';
import { readPlainInstant, type PlainInstant } from '../../time/plain-instant.js';
import type { Completion } from '../../timers/countdown/types.js';
import { Deadline } from '../../timers/deadline.js';
import { DEFAULT_RATE, toRate, type Interval, type Rate } from '../../timers/internal/rate.js';
import { useClock } from '../clock-provider.js';
import { useInstance } from './use-instance.js';
import { useIsHydrating } from './use-is-hydrating.js';
import { useToWarning } from './use-option-warnings.js';

export interface DeadlineOptions {
  clock?: Clock | undefined;
  onComplete?: ((completion: Completion) => void) | undefined;
}

/** What a widget may read of a deadline. */
export interface DeadlineReader {
  readonly clock: Clock;
  /** In epoch milliseconds. It is `null` while missing, and may be `undefined` during hydration. */
  readonly end: number | null | undefined;
  /** The exact time left, or `null` while there is no value. */
  readonly left: number | null;
}

export interface UsedDeadline {
  deadline: DeadlineReader;
  /** The time left that this render shows. */
  left: number | null;
  error: Error | undefined;
}

/** What a component keeps from one deadline to the next. */
class Instance implements ErrorLog {
  loggedError: ErrorLog['loggedError'];
  /** The deadline of the latest commit. */
  deadline: Deadline | undefined;
  /** Whether any render has shown time left. */
  hasBeenAhead = false;

  commit(deadline: Deadline, left: number | null, onComplete: Deadline['onComplete']): void {
    this.hasBeenAhead ||= !!left;
    const last = this.deadline;
    if (last && last !== deadline) deadline.missed = last.isDue ? last : last.missed;
    deadline.onComplete = onComplete;
    this.deadline = deadline;
  }
}

const createInstance = (): Instance => new Instance();

/** @param clock There is none on a server or in hydration. */
function read(
  to: PlainInstant | null | undefined,
  interval: Interval | undefined,
  clock: Clock | undefined,
): { end: Deadline['end']; rate: Rate; error: Error | undefined } {
  const { value: rate = DEFAULT_RATE, error: rateError } = validate(() => toRate(interval));
  const { value: end, error } = validate(() =>
    to == null || to === '' ? null : readPlainInstant(to, clock),
  );
  return { end: error ? null : end, rate, error: error ?? rateError };
}

function deadlineFor(
  { deadline, hasBeenAhead }: Instance,
  clock: Clock,
  end: Deadline['end'],
  rate: Rate,
  isHydrating: boolean,
): Deadline {
  return deadline?.isFor(clock, end, hasBeenAhead)
    ? deadline
    : new Deadline(clock, end, rate, isHydrating);
}

/** Owns a deadline, and renders at an interval, when the deadline gets its value, and at its end. */
export function useDeadline(
  to: PlainInstant | null | undefined,
  interval: Interval | undefined,
  options: DeadlineOptions | undefined,
): UsedDeadline {
  const clock = useClock(options?.clock);
  const isHydrating = useIsHydrating();
  const [instance, rerender] = useInstance(createInstance);
  const { end, rate, error } = read(to, interval, isHydrating ? undefined : clock);
  const deadline = deadlineFor(instance, clock, end, rate, isHydrating);
  const left = deadline.shownAt(rate);

  useToWarning(end, clock);

  // Only insertion effects run in a hidden `<Activity>`.
  useInsertionEffect(() => {
    instance.commit(deadline, left, options?.onComplete);
    logOnce(instance, error);
  });
  useEffect(() => {
    // A transition waits for content that has yet to hydrate, where an update would discard it.
    const renderFirst = (): void => startTransition(rerender);
    return deadline.end === undefined
      ? renderFirst()
      : deadline.connect(rate, rerender, renderFirst);
  }, [deadline, rate, rerender]);
  return { deadline, left, error };
}
