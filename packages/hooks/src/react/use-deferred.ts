'use client';

import { useMemo } from 'react';
import type {
  DeferrerControls,
  DeferrerOptions,
  DeferrerSnapshot,
} from '../timers/debounce/deferrer.js';
import { toOptions, useDeferrer } from './internal/use-deferrer.js';
import { useStore } from './internal/use-store.js';

export interface UseDeferredResult extends DeferrerControls, DeferrerSnapshot {}

/**
 * Debounces work by key, and flushes it on unmount and when the page is hidden.
 * @param options A number is `min`.
 */
export function useDeferred(options: DeferrerOptions | number = {}): UseDeferredResult {
  const engine = useDeferrer(toOptions(options));
  const snapshot = useStore(engine);
  return useMemo(() => ({ ...snapshot, ...engine.controls }), [snapshot, engine]);
}
