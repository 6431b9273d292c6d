'use client';

import { useEffect, useMemo, type DependencyList } from 'react';
import {
  createPoller,
  type PollingOptions,
  type PollingSnapshot,
} from '../async/internal/poller.js';
import { periodKey, type Period } from '../timers/internal/beat.js';
import { validate } from '../time/internal/bad-value.js';
import { useClock } from './clock-provider.js';
import { useKeyed } from './internal/use-keyed.js';
import { useLatest } from './internal/use-latest.js';
import { useStore } from './internal/use-store.js';
import { useLoggedError } from './internal/use-logged-error.js';

export interface UsePollingOptions<Data> extends PollingOptions<Data> {
  /** When one of these changes, the reply under way is dropped and polling starts afresh. */
  deps?: DependencyList;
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
  interval: Period | null,
  options: UsePollingOptions<Data> = {},
): UsePollingResult<Data> {
  const clock = useClock(options.clock);
  const { value: period, error } = validate(() => periodKey(interval, 'interval'));
  const isOn = period !== undefined;
  useLoggedError(error);

  const getInput = useLatest({ ...options, fetch, interval: interval ?? 0 });
  const poller = useKeyed(() => createPoller(getInput, clock), [clock, ...(options.deps ?? [])]);
  useEffect(() => (isOn ? poller.connect() : undefined), [poller, isOn]);
  useEffect(() => poller.reschedule(), [poller, period]);

  const polling = useStore(poller);
  return useMemo(
    () => ({
      ...polling,
      ...poller.controls,
      status: error ? 'invalid' : isOn ? polling.status : 'idle',
      error: error ?? polling.error,
    }),
    [polling, poller, isOn, error],
  );
}
