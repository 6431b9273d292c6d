'use client';

import type { ClockOption } from '../clock/clock.js';
import type { Completion } from '../timers/countdown/types.js';
import type { Interval } from '../timers/internal/rate.js';
import { useDeadline } from './internal/use-deadline.js';

export interface UseTimeLeftOptions extends ClockOption {
  /**
   * What the time left is rounded up to, and so how often it changes.
   * @default 1000
   */
  interval?: Interval | undefined;
  /** Called once at the end, in a hidden tab too. */
  onComplete?: ((completion: Completion) => void) | undefined;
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
  return useDeadline(to, options?.interval, options).left;
}
