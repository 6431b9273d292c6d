// Finds out when a component has been removed, or has replaced the object that it owns.
//
// No single effect can tell. A passive effect is also cleaned up by a hidden `<Activity>` and by
// StrictMode's remount. An insertion effect is not, but Fast Refresh runs it again, and it may not
// set state. So an object is gone when both effects have been cleaned up and have not run again.
import type { Unsubscribe } from '../../clock/clock.js';
import type { Deliver } from '../../timers/internal/engine.js';
import { batch, duringCommit, enqueue } from '../../timers/internal/event-queue.js';
import { hasActivity } from './has-activity.js';

/** An object that a component owns. */
export interface Removable {
  /**
   * Called as soon as both effects are cleaned up, which may be inside a commit. Fast Refresh can
   * still bring the object back.
   */
  release?(): void;
  /** Called once the object is gone for good. It may set state. */
  dispose?(deliver?: Deliver): void;
}

const committed = /* @__PURE__ */ new WeakSet<Removable>();
const connected = /* @__PURE__ */ new WeakSet<Removable>();

function remove(owned: Removable): void {
  batch(() => {
    owned.release?.();
    owned.dispose?.(enqueue);
  });
}

/**
 * Call this in an insertion effect, and return its result.
 * @param disposeWhileHidden Called in place of `dispose` if the object goes while it is disconnected.
 */
export function trackCommit(owned: Removable, disposeWhileHidden?: () => void): Unsubscribe {
  committed.add(owned);
  return () => {
    committed.delete(owned);
    if (connected.has(owned)) return;
    // A hidden component has no passive effect left to clean up.
    duringCommit(() => {
      owned.release?.();
      enqueue(() => committed.has(owned) || disposeWhileHidden?.());
    });
  };
}

/** Call this in the passive effect that connects the object, and return its result. */
export function trackConnection(owned: Removable, disconnect: Unsubscribe): Unsubscribe {
  connected.add(owned);
  return () => {
    connected.delete(owned);
    disconnect();
    if (!committed.has(owned)) return remove(owned);
    if (hasActivity()) return;
    // StrictMode connects again at once. See `hasActivity` for why nothing else does.
    void Promise.resolve().then(() => {
      if (!connected.has(owned) && committed.delete(owned)) remove(owned);
    });
  };
}
