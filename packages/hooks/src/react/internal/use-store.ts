'use client';

import { useMemo, useState, useSyncExternalStore } from 'react';
import type { Store } from '../../timers/internal/live.js';

/**
 * A store's snapshot and controls in one object. Its identity changes with the snapshot, because
 * the React Compiler skips reads from an object that it has seen before.
 */
export function useStore<Snapshot, Controls>(
  store: Store<Snapshot>,
  controls: Controls,
): Snapshot & Controls {
  const [initial] = useState(store.getSnapshot);
  const snapshot = useSyncExternalStore(store.subscribe, store.getSnapshot, () => initial);
  return useMemo(() => ({ ...snapshot, ...controls }), [snapshot, controls]);
}
