'use client';

import { useEffect, useMemo } from 'react';
import { toMs } from '../time/duration.js';
import { toRate } from '../timers/internal/rate.js';
import { createStopwatchEngine } from '../timers/stopwatch.js';
import type {
  StopwatchControls,
  StopwatchOptions,
  StopwatchSnapshot,
} from '../timers/stopwatch.js';
import { useClock } from './clock-provider.js';
import { useKeyed } from './internal/use-keyed.js';
import { useLive } from './internal/use-live.js';

export interface UseStopwatchResult extends StopwatchSnapshot, StopwatchControls {}

/** Counts up, with pauses and laps. A changed `offset` starts afresh. */
export function useStopwatch(options: StopwatchOptions = {}): UseStopwatchResult {
  const clock = useClock(options.clock);
  const engine = useKeyed(
    () => createStopwatchEngine(options, clock),
    [clock, toMs(options.offset ?? 0, 'offset'), options.persist?.key],
  );
  useEffect(() => engine.connect(), [engine]);
  const snapshot = useLive(engine, toRate(options.interval));
  return useMemo(() => ({ ...snapshot, ...engine.controls }), [snapshot, engine]);
}
