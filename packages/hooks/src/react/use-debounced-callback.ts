'use client';

import { useState } from 'react';
import type { DeferrerOptions } from '../timers/deferrer.js';
import { createDebounced, type DebouncedCallback } from '../timers/internal/debounce.js';
import { toOptions, useDeferrer } from './internal/use-deferrer.js';
import { useLatest } from './internal/use-latest.js';

export type { DebouncedCallback };

export interface DebouncedCallbackOptions extends DeferrerOptions {
  /**
   * Also runs the first call of a burst at once.
   * @default false
   */
  leading?: boolean;
}

/**
 * A function of stable identity that runs the latest `callback` with the latest arguments.
 * @param options A number is `min`.
 */
export function useDebouncedCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  options: DebouncedCallbackOptions | number = {},
): DebouncedCallback<Args> {
  const given = toOptions(options);
  const engine = useDeferrer(given);
  const getInput = useLatest({ ...given, callback });
  const [debounced] = useState(() => createDebounced(engine, getInput));
  return debounced;
}
