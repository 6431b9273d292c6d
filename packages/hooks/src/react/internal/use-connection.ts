'use client';

import { useEffect, useInsertionEffect, useRef } from 'react';
import type { Unsubscribe } from '../../clock/clock.js';
import type { Connectable } from '../../timers/internal/engine.js';
import { batch, enqueue } from '../../timers/internal/event-queue.js';
import { trackCommit, trackConnection } from './removal.js';

/** What a component keeps from one engine to the next. */
interface Owner {
  /** The engine of the latest commit. */
  engine?: object;
  isShown?: boolean;
  /** The callbacks of engines that were replaced while it was hidden. They run when it is shown. */
  missed?: (() => void)[];
}

/** A component that is removed while hidden drops its callbacks: the user has long left its page. */
function disposeWhileHidden(engine: Connectable<unknown>, owner: Owner): void {
  if (owner.engine === engine) return engine.dispose();
  engine.dispose((callback) =>
    owner.isShown ? enqueue(callback) : (owner.missed ??= []).push(callback),
  );
}

/**
 * Gives an engine the callbacks of each commit, connects it while the component is shown, and
 * disposes of it when it is replaced or the component is removed.
 */
export function useConnection<Callbacks>(
  engine: Connectable<Callbacks>,
  callbacks: Callbacks,
): void {
  const owner = useRef<Owner>({});
  // Only insertion effects run in a hidden `<Activity>`, and are not cleaned up by hiding it.
  useInsertionEffect(() => void Object.assign(engine, { callbacks }));
  useInsertionEffect(() => {
    owner.current.engine = engine;
    return trackCommit(engine, () => disposeWhileHidden(engine, owner.current));
  }, [engine]);
  useEffect(() => {
    const state = owner.current;
    let disconnect!: Unsubscribe;
    batch(() => {
      state.isShown = true;
      state.missed?.splice(0).forEach(enqueue);
      disconnect = engine.connect();
    });
    return trackConnection(engine, () => {
      state.isShown = false;
      disconnect();
    });
  }, [engine]);
}
