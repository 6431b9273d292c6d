'use client';

import { startTransition, useEffect } from 'react';
import type { Unsubscribe } from '../../clock/clock.js';
import type { Live } from '../../timers/internal/live.js';
import type { Rate } from '../../timers/internal/rate.js';
import { useInstance } from './use-instance.js';
import { useIsHydrating } from './use-is-hydrating.js';

export interface ServerLive<Snapshot> extends Live<Snapshot> {
  getServerSnapshot(rate: Rate): Snapshot;
}

/** What one component shows of a live value. It holds still between changes, as a render needs. */
interface View<Snapshot> {
  live: Live<Snapshot>;
  rate: Rate;
  shown: Snapshot;
  isHydrating: boolean;
}

interface Instance<Snapshot> {
  view?: View<Snapshot>;
}

/** The view that a component has, or a new one if it is of another value. */
function viewFor<Snapshot>(
  instance: Instance<Snapshot>,
  live: ServerLive<Snapshot>,
  rate: Rate,
  isHydrating: boolean,
): View<Snapshot> {
  if (instance.view?.live === live) return instance.view;
  const shown = isHydrating ? live.getServerSnapshot(rate) : live.read(rate);
  const view = { live, rate, shown, isHydrating };
  instance.view ??= view;
  return view;
}

function follow<Snapshot>(
  instance: Instance<Snapshot>,
  view: View<Snapshot>,
  rate: Rate,
  rerender: () => void,
): Unsubscribe {
  const { live } = view;
  // A render may be thrown away, so a later view is kept only from here on.
  instance.view = view;
  if (rate !== view.rate) {
    Object.assign(view, { rate, shown: live.read(rate) });
    rerender();
  }
  function show(snapshot: Snapshot): void {
    view.shown = snapshot;
    // A transition waits for content that has yet to hydrate, where an update would discard it.
    if (view.isHydrating) startTransition(rerender);
    else rerender();
  }
  const stop = live.watch(rate, show, view.shown);
  view.isHydrating = false;
  return stop;
}

/**
 * Renders whenever a live value changes at a rate. Call it after the effects that set the value
 * going, so that their changes are part of catching up after hydration.
 */
export function useLive<Snapshot>(live: ServerLive<Snapshot>, rate: Rate): Snapshot {
  const isHydrating = useIsHydrating();
  const [instance, rerender] = useInstance<Instance<Snapshot>>();
  const view = viewFor(instance, live, rate, isHydrating);
  useEffect(() => follow(instance, view, rate, rerender), [instance, view, rate, rerender]);
  return rate === view.rate ? view.shown : live.read(rate);
}
