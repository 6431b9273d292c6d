'use client';

import { useEffect, useMemo, type DependencyList } from 'react';
import {
  createPoller,
  toBackoffLimit,
  type PollingOptions,
  type PollingSnapshot,
} from '../async/internal/poller.js';
import { periodKey, type Period } from '../timers/internal/beat.js';
import { isOff } from '../time/duration.js';
import { validate } from '../time/internal/bad-value.js';
import { useClock } from './clock-provider.js';
import { useControls } from './internal/use-controls.js';
import { useKeyed } from './internal/use-keyed.js';
import { useLatest } from './internal/use-latest.js';
import { useStore } from './internal/use-store.js';
import { useLoggedError } from './internal/use-logged-error.js';

export interface UsePollingOptions<Data> extends PollingOptions<Data> {
  /** When one of these changes, the reply under way is dropped and polling starts afresh. */
  deps?: DependencyList | undefined;
}

export interface UsePollingResult<Data> extends Omit<PollingSnapshot<Data>, 'status'> {
  /** `'idle'` while the interval is `null`, and `'stopped'` once `while` has said so. */
  readonly status: 'idle' | 'polling' | 'stopped' | 'invalid';
  /** Drops the reply under way and calls again, even after `while` has stopped the polling. */
  refresh(): void;
}

/** Calls `fetch` at once and then every `interval`, never overlapping. `null` suspends it. */
export function usePolling<Data>(
  fetch: (signal: AbortSignal) => Data | PromiseLike<Data>,
  interval: Period | null | undefined,
  options?: UsePollingOptions<Data>,
): UsePollingResult<Data> {
  const given = options ?? {};
  const clock = useClock(given.clock);
  const { value: timing, error } = validate(
    () => `${periodKey(interval, 'interval')} ${toBackoffLimit(given.maxBackoff)}`,
  );
  const isOn = !isOff(interval) && !error;
  useLoggedError(error);

  const getInput = useLatest({ ...given, fetch, interval: isOn ? interval : null });
  const poller = useKeyed(() => createPoller(getInput, clock), [clock, ...(given.deps ?? [])]);
  useEffect(() => poller.connect(), [poller]);
  useEffect(() => poller.reschedule(), [poller, timing, given.pauseWhenHidden]);
  // Each render may bring a function that knows more, such as the reply that it shows.
  useEffect(() => poller.reconsider());

  const polling = useStore(poller);
  const controls = useControls(poller.controls);
  return useMemo(
    () => ({
      ...polling,
      ...controls,
      status: error ? 'invalid' : isOn ? polling.status : 'idle',
      error: error ?? polling.error,
    }),
    [polling, controls, isOn, error],
  );
}
