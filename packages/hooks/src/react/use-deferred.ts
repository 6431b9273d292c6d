'use client';

import type { DeferrerControls, DeferrerOptions, DeferrerSnapshot } from '../timers/deferrer.js';
import { useDeferrer } from './internal/use-deferrer.js';
import { useStore } from './internal/use-store.js';

export interface UseDeferredResult extends DeferrerControls, DeferrerSnapshot {}

/** Debounces work by key, and flushes it on unmount and when the page is hidden. */
export function useDeferred(options: DeferrerOptions = {}): UseDeferredResult {
  const engine = useDeferrer(options);
  return useStore(engine, engine.controls);
}
