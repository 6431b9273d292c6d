'use client';

import { validate } from '../../time/internal/bad-value.js';
import { DEFAULT_RATE, toRate, type Interval, type Rate } from '../../timers/internal/rate.js';
import { useLoggedError } from './use-logged-error.js';

/** Reads how often to render. A bad interval is logged, and is no reason to stop the timer. */
export function useRate(interval: Interval | undefined): Rate {
  const { value = DEFAULT_RATE, error } = validate(() => toRate(interval));
  useLoggedError(error);
  return value;
}
