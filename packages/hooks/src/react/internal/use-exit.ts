'use client';

import { useEffect, useInsertionEffect } from 'react';
import { hasActivity } from './has-activity.js';
import { useKeyed } from './use-derived.js';

type Exit = (isRemoved: boolean) => void;

function createEffects(exit: Exit): Record<'insertion' | 'passive', () => () => void> {
  let isRemoved = false;
  let isActive = false;
  const exitSoon = (): void =>
    void Promise.resolve().then(() => isActive || exit(isRemoved || !hasActivity()));
  return {
    // An insertion effect is cleaned up only on removal, but may not run code that sets state.
    insertion() {
      isRemoved = false;
      return () => {
        isRemoved = true;
        exitSoon();
      };
    },
    // Without a removal this is a rehearsal, which mounts again at once, or a hidden `<Activity>`.
    passive() {
      isActive = true;
      return () => {
        isActive = false;
        if (isRemoved) exit(true);
        // Later clean-ups of the same component may yet leave work behind.
        exitSoon();
      };
    },
  };
}

/**
 * Calls `exit`, perhaps twice, when the component is removed or hidden or `owner` is replaced. It is
 * not called for StrictMode's rehearsal, nor for Fast Refresh.
 */
export function useExit(exit: Exit, owner: object): void {
  const effects = useKeyed(() => createEffects(exit), [owner]);
  useInsertionEffect(() => effects.insertion(), [effects]);
  useEffect(() => effects.passive(), [effects]);
}
