import type { Unsubscribe } from '../../clock/clock.js';
import { isSame, type Live } from './live.js';
import type { Rate } from './rate.js';

/** The shape that `useSyncExternalStore` takes. */
export interface Store<Snapshot> {
  /** The same object until something in it changes. */
  getSnapshot(): Snapshot;
  subscribe(listener: () => void): Unsubscribe;
}

export interface Disposer {
  /** Releases the store's timers and ends its subscriptions, so that nothing more is called. */
  dispose(): void;
}

/** Caches a live value between changes. With no subscriber, each `getSnapshot` reads it again. */
export function createStore<Snapshot>(live: Live<Snapshot>, rate: Rate): Store<Snapshot> {
  let shown: Snapshot;
  const subscriptions = new Set<Unsubscribe>();

  // Each subscriber has its own watch. The first to see a change updates the cache for all.
  function cache(snapshot: Snapshot): Snapshot {
    if (!shown || !isSame(shown, snapshot)) shown = snapshot;
    return shown;
  }

  const getSnapshot = (): Snapshot => (subscriptions.size ? shown : cache(live.read(rate)));

  return {
    getSnapshot,
    subscribe(listener) {
      const onChange = (snapshot: Snapshot): void => {
        cache(snapshot);
        listener();
      };
      const stop = live.watch(rate, onChange, getSnapshot());
      subscriptions.add(stop);
      return () => {
        subscriptions.delete(stop);
        stop();
      };
    },
  };
}
