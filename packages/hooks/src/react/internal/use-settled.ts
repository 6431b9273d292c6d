'use client';

import { useEffect, useRef, useState } from 'react';
import { badValue } from '../../time/internal/bad-value.js';
import type { DeferrerEngine, DeferrerOptions } from '../../timers/debounce/deferrer.js';
import { hasSameContent } from '../../timers/internal/same-content.js';
import { toOptions, useDeferrer } from './use-deferrer.js';
import { useLoggedError } from './use-logged-error.js';

export interface DebouncedValueOptions<Value> extends Pick<
  DeferrerOptions,
  'min' | 'max' | 'onHide' | 'clock'
> {
  /**
   * Whether two values are the same, so that going from one to the other is no change.
   * @default plain arrays, plain objects and dates go by content, and all else by identity
   */
  equals?: ((a: Value, b: Value) => boolean) | undefined;
}

interface Settled<Value> {
  settled: Value;
  engine: DeferrerEngine;
  equals: (a: Value, b: Value) => boolean;
}

/** The value from the last time that it stopped changing. Renders only when that changes. */
export function useSettled<Value>(
  value: Value,
  rawOptions: DebouncedValueOptions<Value> | number,
): Settled<Value> {
  const options = toOptions(rawOptions);
  const equals = typeof options.equals === 'function' ? options.equals : hasSameContent;
  useLoggedError(
    options.equals && options.equals !== equals
      ? badValue('equals', options.equals, 'use a function')
      : undefined,
  );
  const [settled, setSettled] = useState(() => value);
  const engine = useDeferrer(options);
  const previous = useRef(value);
  // The state lags behind this while React has yet to render its update.
  const lastSettled = useRef(value);

  useEffect(() => {
    // An inline value is a new object in every render, which does not count as a change.
    if (Object.is(previous.current, value) || equals(previous.current, value)) return;
    previous.current = value;
    if (equals(lastSettled.current, value)) return engine.controls.clear();
    engine.controls.defer(null, () => {
      lastSettled.current = value;
      setSettled(() => value);
    });
  });

  return { settled, engine, equals };
}
