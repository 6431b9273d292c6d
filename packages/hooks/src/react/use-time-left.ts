'use client';

import { startTransition, useEffect, useInsertionEffect } from 'react';
import type { Clock, ClockOption } from '../clock/clock.js';
import { validate } from '../time/internal/bad-value.js';
import { logOnce, type ErrorLog } from '../time/internal/log-once.js';
import { readPlainInstant, type PlainInstant } from '../time/plain-instant.js';
import type { Completion } from '../timers/countdown/types.js';
import { Deadline } from '../timers/deadline.js';
import { DEFAULT_RATE, toRate, type Interval, type Rate } from '../timers/internal/rate.js';
import { useClock } from './clock-provider.js';
import { useToWarning } from './internal/use-option-warnings.js';
import { useInstance } from './internal/use-instance.js';
import { useIsHydrating } from './internal/use-is-hydrating.js';

export interface UseTimeLeftOptions extends ClockOption {
  /**
   * What the time left is rounded up to, and so how often it changes.
   * @default 1000
   */
  interval?: Interval | undefined;
  /** Called once at the end, in a hidden tab too. */
  onComplete?: ((completion: Completion) => void) | undefined;
}

/** What a component keeps from one deadline to the next. */
class Instance implements ErrorLog {
  loggedError: ErrorLog['loggedError'];
  /** The deadline of the latest commit. */
  deadline: Deadline | undefined;

  commit(deadline: Deadline, onComplete: Deadline['onComplete']): void {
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
  { deadline }: Instance,
  clock: Clock,
  end: Deadline['end'],
  rate: Rate,
  isHydrating: boolean,
): Deadline {
  return deadline?.isFor(clock, end) ? deadline : new Deadline(clock, end, rate, isHydrating);
}

/**
 * The milliseconds left until `to`, rounded up: the smallest countdown. It is `null` on a server
 * and while there is no value.
 * @param to Epoch milliseconds, a `Date`, or ISO text with a zone.
 */
export function useTimeLeft(
  to: number | Date | string | null | undefined,
  options?: UseTimeLeftOptions,
): number | null {
  const clock = useClock(options?.clock);
  const isHydrating = useIsHydrating();
  const [instance, rerender] = useInstance(createInstance);
  const { end, rate, error } = read(to, options?.interval, isHydrating ? undefined : clock);
  const deadline = deadlineFor(instance, clock, end, rate, isHydrating);

  useToWarning(end, clock);

  // Only insertion effects run in a hidden `<Activity>`.
  useInsertionEffect(() => {
    instance.commit(deadline, options?.onComplete);
    logOnce(instance, error);
  });
  useEffect(() => {
    // A transition waits for content that has yet to hydrate, where an update would discard it.
    const renderFirst = (): void => startTransition(rerender);
    return deadline.end === undefined
      ? renderFirst()
      : deadline.connect(rate, rerender, renderFirst);
  }, [deadline, rate, rerender]);
  return deadline.shownAt(rate);
}
