'use client';

import { useEffect, useInsertionEffect } from 'react';
import type { Connectable } from '../../timers/internal/engine.js';
import { batch, duringCommit, enqueue } from '../../timers/internal/event-queue.js';
import { hasActivity } from './has-activity.js';
import { useKeyed } from './use-derived.js';

interface Effects<Callbacks> {
  setCallbacks(callbacks: Callbacks): void;
  commit(): () => void;
  connect(): () => void;
}

function createEffects<Callbacks>(engine: Connectable<Callbacks>): Effects<Callbacks> {
  let isCommitted = false;
  let isConnected = false;
  let isDisposed = false;

  function disposeUnlessConnected(): void {
    if (isConnected || isDisposed) return;
    isDisposed = true;
    engine.dispose();
  }

  function disposeIfGone(): void {
    if (!isCommitted) disposeUnlessConnected();
  }

  return {
    setCallbacks: (callbacks) => void (engine.callbacks = callbacks),
    commit() {
      isCommitted = true;
      return () => {
        isCommitted = false;
        // A hidden component has no passive effect left to clean up. Fast Refresh commits again first.
        duringCommit(() => enqueue(disposeIfGone));
      };
    },
    connect() {
      let disconnect: () => void;
      isConnected = true;
      batch(() => (disconnect = engine.connect()));
      return () => {
        isConnected = false;
        disconnect();
        batch(disposeIfGone);
        if (!hasActivity()) void Promise.resolve().then(disposeUnlessConnected);
      };
    },
  };
}

/**
 * Gives an engine the callbacks of each commit, connects it while the component is shown, and
 * disposes of it when it is replaced or the component is removed.
 */
export function useConnection<Callbacks>(
  engine: Connectable<Callbacks>,
  callbacks: Callbacks,
): void {
  const effects = useKeyed(() => createEffects(engine), [engine]);
  // Only insertion effects run in a hidden `<Activity>`, and are not cleaned up by hiding it.
  useInsertionEffect(() => effects.setCallbacks(callbacks));
  useInsertionEffect(() => effects.commit(), [effects]);
  useEffect(() => effects.connect(), [effects]);
}
