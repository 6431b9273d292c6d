'use client';

import { useEffect, useInsertionEffect, useState } from 'react';
import { createDeferrerEngine } from '../timers/deferrer.js';
import type { DeferrerEngine, DeferrerOptions } from '../timers/deferrer.js';
import { useClock } from './clock-provider.js';
import { useLatest } from './use-latest.js';

/** The two effects that call `exit` on a real unmount, and not on StrictMode's rehearsal. */
function createExitEffects(exit: () => void): Record<'insertion' | 'passive', () => () => void> {
  let isRemoved = false;
  let isActive = false;
  const exitSoon = (): void =>
    void Promise.resolve().then(() => {
      if (!isActive) exit();
    });
  return {
    // Insertion effects are cleaned up only on removal, but may not run code that sets state.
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
        if (isRemoved) exit();
        else exitSoon();
      };
    },
  };
}

/** A deferrer that lives as long as the component, and never renders it. */
export function useDeferrer(options: DeferrerOptions): DeferrerEngine {
  const getOptions = useLatest({ ...options, clock: useClock(options.clock) });
  const [engine] = useState(() => createDeferrerEngine(getOptions));
  const [effects] = useState(() => createExitEffects(engine.exit));
  useInsertionEffect(() => effects.insertion(), [effects]);
  useEffect(() => effects.passive(), [effects]);
  return engine;
}
