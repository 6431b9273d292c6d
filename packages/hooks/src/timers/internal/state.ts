import { emit, listen, type Listeners } from '../../clock/internal/emitter.js';
import { isSame } from './live.js';
import type { Store } from './store.js';

export interface State<Snapshot> extends Store<Snapshot> {
  /** Subscribers hear of it only if a field has changed. */
  set(changes: Partial<Snapshot>): void;
}

/** A store for values that change on events rather than with time. */
export function createState<Snapshot extends object>(snapshot: Snapshot): State<Snapshot> {
  const listeners: Listeners = new Set();
  return {
    getSnapshot: () => snapshot,
    subscribe: (listener) => listen(listeners, listener),
    set(changes) {
      const next = { ...snapshot, ...changes };
      if (isSame(next, snapshot)) return;
      snapshot = next;
      emit(listeners);
    },
  };
}

/** A store and its controls as one object, on which each field of the snapshot reads live. */
export function withSnapshot<Snapshot extends object, Controls>(
  { getSnapshot, subscribe }: Store<Snapshot>,
  controls: Controls,
): Snapshot & Controls & Store<Snapshot> {
  const whole = { ...getSnapshot(), ...controls, getSnapshot, subscribe };
  for (const key of Object.keys(getSnapshot()) as (keyof Snapshot)[]) {
    Object.defineProperty(whole, key, { get: () => getSnapshot()[key] });
  }
  return whole;
}
