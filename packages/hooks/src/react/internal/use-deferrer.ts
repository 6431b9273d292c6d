'use client';

import { useState } from 'react';
import { validate } from '../../time/internal/bad-value.js';
import {
  checkOnHide,
  createDeferrerEngine,
  readWaits,
  type DeferrerEngine,
  type DeferrerOptions,
} from '../../timers/debounce/deferrer.js';
import { useClock } from '../clock-provider.js';
import { useExit } from './use-exit.js';
import { useLatest } from './use-latest.js';
import { useLoggedError } from './use-logged-error.js';

/**
 * A number in place of the options means `min`. So does duration text, which JavaScript may pass.
 */
export const toOptions = <Options extends DeferrerOptions>(
  rawOptions: Options | number,
): Partial<Options> =>
  typeof rawOptions === 'object' ? (rawOptions ?? {}) : ({ min: rawOptions } as Partial<Options>);

/** A deferrer that lives as long as the component, and never renders it. */
export function useDeferrer(options: DeferrerOptions): DeferrerEngine {
  const clock = useClock(options.clock);
  // A bad wait falls back to the defaults, so that no work is lost.
  const { value: waits = readWaits({}), error } = validate(() => readWaits(options));
  useLoggedError(error ?? validate(() => checkOnHide(options)).error);

  const getOptions = useLatest({ ...options, ...waits, clock });
  const [engine] = useState(() => createDeferrerEngine(getOptions));
  useExit(engine.exit);
  return engine;
}
