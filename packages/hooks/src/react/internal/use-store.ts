'use client';

import type { Store } from '../../timers/internal/store.js';
import { useKeyed } from './use-keyed.js';
import { useLive } from './use-live.js';
import type { ServerLive } from './view.js';

/** A store is a live value that time alone does not move. */
const toLive = <Snapshot>(
  { getSnapshot, subscribe }: Store<Snapshot>,
  served: Snapshot | undefined,
): ServerLive<Snapshot> => ({
  read: getSnapshot,
  getServerSnapshot: () => served ?? getSnapshot(),
  watch(_rate, listener, shown) {
    const stop = subscribe(() => listener(getSnapshot()));
    if (shown !== getSnapshot()) listener(getSnapshot());
    return stop;
  },
});

/**
 * Renders whenever a store changes.
 * @param served What a server shows, if that is not the first snapshot.
 */
export function useStore<Snapshot>(store: Store<Snapshot>, served?: Snapshot): Snapshot {
  const live = useKeyed(() => toLive(store, served), [store]);
  return useLive(live, null);
}
