'use client';

import type { ServerLive } from '../../timers/internal/live.js';
import type { Store } from '../../timers/internal/store.js';
import { useKeyed } from './use-derived.js';
import { useLive } from './use-live.js';

/** Adapts a store to a live value that time alone does not change. */
const toLive = <Snapshot>(
  { getSnapshot, subscribe }: Store<Snapshot>,
  serverSnapshot: Snapshot | undefined,
): ServerLive<Snapshot> => ({
  read: getSnapshot,
  getServerSnapshot: () => serverSnapshot ?? getSnapshot(),
  watch(_rate, listener, shown) {
    const stop = subscribe(() => listener(getSnapshot()));
    if (shown !== getSnapshot()) listener(getSnapshot());
    return stop;
  },
});

/**
 * Renders whenever a store changes.
 * @param serverSnapshot What a server shows, if that is not the first snapshot.
 */
export function useStore<Snapshot>(store: Store<Snapshot>, serverSnapshot?: Snapshot): Snapshot {
  const live = useKeyed(() => toLive(store, serverSnapshot), [store]);
  return useLive(live, null);
}
