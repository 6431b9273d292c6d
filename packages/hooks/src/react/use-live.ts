'use client';

import { useMemo, useSyncExternalStore } from 'react';
import type { Unsubscribe } from '../clock/clock.js';
import { createStore, type Live, type OnChange } from '../timers/live.js';
import type { Rate } from '../timers/rate.js';

export interface ServerLive<Snapshot> extends Live<Snapshot> {
  getServerSnapshot(rate: Rate): Snapshot;
}

/** The arguments of `useSyncExternalStore`. */
function bind<Snapshot extends object>(
  live: ServerLive<Snapshot>,
  rate: Rate,
  onChange: OnChange<Snapshot> = () => {},
): [(notify: () => void) => Unsubscribe, () => Snapshot, () => Snapshot] {
  const { subscribe, getSnapshot } = createStore(live, rate, onChange);
  let served: Snapshot | undefined;
  return [subscribe, getSnapshot, () => (served ??= live.getServerSnapshot(rate))];
}

/** Renders whenever a live value changes at a rate. `onChange` must keep its identity. */
export function useLive<Snapshot extends object>(
  live: ServerLive<Snapshot>,
  rate: Rate,
  onChange?: OnChange<Snapshot>,
): Snapshot {
  return useSyncExternalStore(...useMemo(() => bind(live, rate, onChange), [live, rate, onChange]));
}
