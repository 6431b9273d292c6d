'use client';

import { useMemo } from 'react';
import type { DeferrerEngine, DeferrerOptions } from '../timers/deferrer.js';
import { useDeferrer } from './internal/use-deferrer.js';
import { useLatest } from './internal/use-latest.js';

export interface DebouncedCallbackOptions extends DeferrerOptions {
  /**
   * Also runs the first call of a burst at once.
   * @default false
   */
  leading?: boolean;
}

export interface DebouncedCallback<Args extends unknown[]> {
  (...args: Args): void;
  /** Runs the waiting call now, and resolves when it is done. */
  flush(): Promise<void>;
  /** Drops the waiting call. */
  cancel(): void;
  /** Whether a call is waiting or still running. Reading it does not subscribe to it. */
  isPending(): boolean;
}

function createDebounced<Args extends unknown[]>(
  { controls, getSnapshot }: DeferrerEngine,
  getLatest: () => { callback: (...args: Args) => unknown; leading?: boolean },
): DebouncedCallback<Args> {
  let isCoolingDown = false;

  function debounced(...args: Args): void {
    const isLeading = getLatest().leading && !getSnapshot().isPending;
    isCoolingDown = false;
    controls.defer(null, () => getLatest().callback(...args));
    if (!isLeading) return;
    void controls.flush();
    // An empty task marks the rest of the burst, and the next call takes its place.
    controls.defer(null, () => undefined);
    isCoolingDown = true;
  }

  return Object.assign(debounced, {
    flush: controls.flush,
    cancel: controls.clear,
    isPending: () => getSnapshot().isPending && !isCoolingDown,
  });
}

/** A function of stable identity that runs the latest `callback` with the latest arguments. */
export function useDebouncedCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  options: DebouncedCallbackOptions = {},
): DebouncedCallback<Args> {
  const engine = useDeferrer(options);
  const getLatest = useLatest({ callback, leading: options.leading });
  return useMemo(() => createDebounced(engine, getLatest), [engine, getLatest]);
}
