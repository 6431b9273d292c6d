'use client';

import { useEffect, useState, type DependencyList } from 'react';
import { takeWhile } from '../async/take-while.js';
import type { Clock, ClockOption } from '../clock/clock.js';
import { useClock } from './clock-provider.js';
import { useKeyed } from './internal/use-derived.js';
import { useLatest } from './internal/use-latest.js';
import { useRestartKey } from './internal/use-restart-key.js';

export interface UseAsyncIterableResult<Value> {
  /** The latest value. */
  readonly value: Value | undefined;
  /** `'pending'` until the first value. */
  readonly status: 'pending' | 'active' | 'done' | 'error';
  readonly error: unknown;
}

type Factory<Value> = (options: { clock: Clock; signal: AbortSignal }) => AsyncIterable<Value>;

const PENDING = { value: undefined, status: 'pending', error: undefined } as const;

async function consume<Value>(
  factory: Factory<Value>,
  options: { clock: Clock; signal: AbortSignal },
  show: (result: UseAsyncIterableResult<Value>) => void,
): Promise<void> {
  const { signal } = options;
  let value: Value | undefined;
  try {
    // `takeWhile` closes the source on an abort, even one that does not take the signal itself.
    for await (value of takeWhile(factory(options), () => true, options)) {
      if (!signal.aborted) show({ value, status: 'active', error: undefined });
    }
    if (!signal.aborted) show({ value, status: 'done', error: undefined });
  } catch (error) {
    if (!signal.aborted) show({ value, status: 'error', error });
  }
}

/**
 * Renders the latest value of an async iterable, and closes it on unmount or when `deps` change.
 * The factory's argument can be passed to any async helper as its options.
 */
export function useAsyncIterable<Value>(
  factory: Factory<Value>,
  deps: DependencyList,
  options?: ClockOption,
): UseAsyncIterableResult<Value> {
  const clock = useClock(options?.clock);
  const [shown, setShown] = useState<{ source: object; result: UseAsyncIterableResult<Value> }>();
  const getCommitted = useLatest(shown);
  const restartKey = useRestartKey(deps, shown !== getCommitted(), clock);
  const source = useKeyed(() => ({ factory, clock }), [clock, restartKey]);

  useEffect(() => {
    const controller = new AbortController();
    const options = { clock: source.clock, signal: controller.signal };
    void consume(source.factory, options, (result) => setShown({ source, result }));
    return () => controller.abort();
  }, [source]);

  return shown?.source === source ? shown.result : PENDING;
}
