'use client';

import type { ClockOption } from '../clock/clock.js';
import { isOff, toMs, type Duration } from '../time/duration.js';
import { validate } from '../time/internal/bad-value.js';
import { Timeout } from '../timers/timeout.js';
import { useClock } from './clock-provider.js';
import { useConnection } from './internal/use-connection.js';
import { useDerived } from './internal/use-derived.js';
import { useDelayWarning } from './internal/use-option-warnings.js';
import { useLoggedError } from './internal/use-logged-error.js';

/** Calls the latest `callback` once, `delay` after mount. A new delay starts again; `null` cancels. */
export function useTimeout(
  callback: () => void,
  delay: Duration | null | undefined,
  options?: ClockOption,
): void {
  const clock = useClock(options?.clock);
  const { value: ms, error } = validate(() => (isOff(delay) ? undefined : toMs(delay, 'delay')));
  useLoggedError(error);
  useDelayWarning(ms, clock);

  const timeout = useDerived<Timeout>((last) =>
    last?.isFor(ms, clock) ? last : new Timeout(ms, clock),
  );
  useConnection(timeout, callback);
}
