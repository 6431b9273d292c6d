'use client';

import { useState } from 'react';
import type { Connectable } from '../../timers/internal/engine.js';
import { useConnection } from './use-connection.js';

type Exit = (isRemoved: boolean) => void;

function createExitWatcher(): Connectable<Exit> {
  let isConnected = false;
  let isRemoved = false;
  const watcher: Connectable<Exit> = {
    callbacks() {},
    connect() {
      isConnected = true;
      return () => {
        isConnected = false;
        // Wait for the component's other clean-ups, which may add work, and for StrictMode's remount.
        void Promise.resolve().then(() => isConnected || watcher.callbacks(isRemoved));
      };
    },
    dispose() {
      isRemoved = true;
      watcher.callbacks(true);
    },
  };
  return watcher;
}

/**
 * Calls `exit`, perhaps twice, when the component is removed or hidden. It is not called for
 * StrictMode's remount, nor for Fast Refresh.
 */
export function useExit(exit: Exit): void {
  const [watcher] = useState(createExitWatcher);
  useConnection(watcher, exit);
}
