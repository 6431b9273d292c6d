'use client';

import { useEffect, useInsertionEffect } from 'react';
import type { ServerLive } from '../../timers/internal/live.js';
import type { Rate } from '../../timers/internal/rate.js';
import { useKeyed } from './use-derived.js';
import { useRerender } from './use-instance.js';
import { useIsHydrating } from './use-is-hydrating.js';
import { View } from './view.js';

/**
 * Renders whenever a live value changes at a rate. Call it after the effects that start the value,
 * so that their changes are part of the first update after hydration.
 */
export function useLive<Snapshot>(live: ServerLive<Snapshot>, rate: Rate): Snapshot {
  const isHydrating = useIsHydrating();
  const rerender = useRerender();
  const view = useKeyed(() => {
    const snapshot = isHydrating ? live.getServerSnapshot(rate) : live.read(rate);
    return new View(live, rate, snapshot, isHydrating);
  }, [live, rate]);
  useInsertionEffect(() => view.noteCommit());
  useEffect(() => {
    view.watch(rerender);
    return () => view.unwatch();
  }, [view, rerender]);
  return view.snapshot;
}
