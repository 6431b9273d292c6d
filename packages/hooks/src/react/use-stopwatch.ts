'use client';

import { useEffect, useMemo } from 'react';
import { toLength } from '../time/duration.js';
import { validate } from '../time/internal/bad-value.js';
import { StopwatchEngine } from '../timers/stopwatch/engine.js';
import type {
  StopwatchControls,
  StopwatchOptions,
  StopwatchSnapshot,
} from '../timers/stopwatch/types.js';
import { useClock } from './clock-provider.js';
import { useAutoStart } from './internal/use-auto-start.js';
import { useIsServed } from './internal/use-is-served.js';
import { useKeyed } from './internal/use-keyed.js';
import { useLive } from './internal/use-live.js';
import { useLoggedError } from './internal/use-logged-error.js';
import { useRate } from './internal/use-rate.js';

export interface UseStopwatchResult extends StopwatchSnapshot, StopwatchControls {
  /** Why the status is `'invalid'`. */
  readonly error?: Error;
}

/** Counts up, with pauses and laps. A changed `offset` starts afresh. */
export function useStopwatch(options: StopwatchOptions = {}): UseStopwatchResult {
  const clock = useClock(options.clock);
  const isServed = useIsServed();
  const { value: offset, error } = validate(() => toLength(options.offset ?? 0, 'offset'));
  useLoggedError(error);

  const engine = useKeyed(() => {
    // A bad offset must neither run nor touch the record.
    const made = new StopwatchEngine(offset ?? 0, error ? {} : options, clock);
    return isServed ? made : made.open();
  }, [clock, offset, options.persist?.key]);
  useEffect(() => engine.connect(), [engine]);
  useAutoStart(engine, !!options.autoStart && !error);

  const snapshot = useLive(engine, useRate(options.interval));
  return useMemo(
    () => ({ ...snapshot, ...engine.controls, ...(error && { status: 'invalid', error }) }),
    [snapshot, engine, error],
  );
}
