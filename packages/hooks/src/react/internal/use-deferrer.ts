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

/** A number in place of the options is `min`, and so is the text that JavaScript may give. */
export const toOptions = <Options extends DeferrerOptions>(
  rawOptions: Options | number,
): Partial<Options> =>
  typeof rawOptions === 'object' ? (rawOptions ?? {}) : ({ min: rawOptions } as Partial<Options>);

/** A deferrer that lives as long as the component, and never renders it. */
export function useDeferrer(options: DeferrerOptions): DeferrerEngine {
  const clock = useClock(options.clock);
  // With a bad wait the defaults serve, so that no work is lost.
  const { value: waits = readWaits({}), error } = validate(() => readWaits(options));
  useLoggedError(error ?? validate(() => checkOnHide(options)).error);

  const getOptions = useLatest({ ...options, ...waits, clock });
  const [engine] = useState(() => createDeferrerEngine(getOptions));
  useExit(engine.exit);
  return engine;
}
