'use client';

import { useState } from 'react';
import {
  createDeferrerEngine,
  type DeferrerEngine,
  type DeferrerOptions,
} from '../../timers/deferrer.js';
import { useClock } from '../clock-provider.js';
import { useExit } from './use-exit.js';
import { useLatest } from './use-latest.js';

/** A deferrer that lives as long as the component, and never renders it. */
export function useDeferrer(options: DeferrerOptions): DeferrerEngine {
  const getOptions = useLatest({ ...options, clock: useClock(options.clock) });
  const [engine] = useState(() => createDeferrerEngine(getOptions));
  useExit(engine.exit, engine);
  return engine;
}
