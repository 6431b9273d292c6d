'use client';

import { useEffect, useInsertionEffect } from 'react';
import type { Unsubscribe } from '../../clock/clock.js';
import type { Connectable } from '../../timers/internal/engine.js';
import { batch } from '../../timers/internal/event-queue.js';
import { trackCommit, trackConnection } from './removal.js';

/**
 * Gives an engine the callbacks of each commit, connects it while the component is shown, and
 * disposes of it when it is replaced or the component is removed.
 */
export function useConnection<Callbacks>(
  engine: Connectable<Callbacks>,
  callbacks: Callbacks,
): void {
  // Only insertion effects run in a hidden `<Activity>`, and are not cleaned up by hiding it.
  useInsertionEffect(() => void Object.assign(engine, { callbacks }));
  useInsertionEffect(() => trackCommit(engine), [engine]);
  useEffect(() => {
    let disconnect!: Unsubscribe;
    batch(() => (disconnect = engine.connect()));
    return trackConnection(engine, disconnect);
  }, [engine]);
}
