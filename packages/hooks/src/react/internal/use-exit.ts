'use client';

import { useEffect, useInsertionEffect, useMemo } from 'react';

type Exit = (isRemoved: boolean) => void;

function createEffects(exit: Exit): Record<'insertion' | 'passive', () => () => void> {
  let isRemoved = false;
  let isActive = false;
  const exitSoon = (): void => void Promise.resolve().then(() => isActive || exit(isRemoved));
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
        else exitSoon();
      };
    },
  };
}

/**
 * Calls `exit`, perhaps twice, when the component is removed or hidden or `exit` is replaced. It is
 * not called for StrictMode's rehearsal.
 */
export function useExit(exit: Exit): void {
  const effects = useMemo(() => createEffects(exit), [exit]);
  useInsertionEffect(() => effects.insertion(), [effects]);
  useEffect(() => effects.passive(), [effects]);
}
