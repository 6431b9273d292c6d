'use client';

import { validate } from '../../time/internal/bad-value.js';
import { checkPersist } from '../../timers/internal/check-persist.js';
import type { Persistence } from '../../timers/internal/link.js';
import { useLoggedError } from './use-logged-error.js';

/** The `persist` option. A bad one is logged, and the timer runs without it. */
export function usePersistence(given: Persistence | undefined): Persistence | undefined {
  const { value, error } = validate(() => checkPersist(given));
  useLoggedError(error);
  return value;
}
