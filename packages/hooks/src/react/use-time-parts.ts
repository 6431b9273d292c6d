'use client';

import { readSplit, type TimePartsOptions } from '../time/internal/split-options.js';
import type { TimeParts } from '../time/internal/split.js';
import type { CountdownTimer } from '../timers/countdown/types.js';
import { checkTimer } from '../timers/internal/check-timer.js';
import type { ServerLive } from '../timers/internal/live.js';
import { createLiveParts } from '../timers/live-parts.js';
import type { StopwatchTimer } from '../timers/stopwatch/types.js';
import { useKeyed } from './internal/use-derived.js';
import { useLive } from './internal/use-live.js';
import { useLoggedError } from './internal/use-logged-error.js';

const NO_PARTS: ServerLive<null> = {
  read: () => null,
  getServerSnapshot: () => null,
  watch: () => () => {},
};

/**
 * The time of a countdown or a stopwatch, split into units, or `null` while it has no value. The
 * component renders only when the parts change.
 * @param timer The `timer` of `useCountdown` or `useStopwatch`. Give that hook `interval: null`, so
 *   that it renders no ticks itself.
 */
export function useTimeParts(
  timer: CountdownTimer | StopwatchTimer | null | undefined,
  options?: TimePartsOptions,
): TimeParts | null {
  const source = checkTimer(timer);
  const errors: Error[] = [];
  const split = readSplit(options ?? {}, errors);
  useLoggedError(errors[0]);
  const parts = useKeyed<ServerLive<TimeParts | null>>(
    () => (source ? createLiveParts(source, split) : NO_PARTS),
    [source, JSON.stringify(split)],
  );
  return useLive(parts, null);
}
