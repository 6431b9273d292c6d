'use client';

import { useEffect, useRef, useState } from 'react';
import type { ClockOption } from '../clock/clock.js';
import type { DeferTiming } from '../timers/deferrer.js';
import { hasSameContent } from './internal/same-content.js';
import { toOptions, useDeferrer } from './internal/use-deferrer.js';

/**
 * The value as it was when it last stood still for `min`, or changed for as long as `max`.
 * @param options A number is `min`.
 */
export function useDebouncedValue<Value>(
  value: Value,
  options: (DeferTiming & ClockOption) | number = {},
): Value {
  const [settled, setSettled] = useState(() => value);
  const { defer, clear } = useDeferrer(toOptions(options)).controls;
  const previous = useRef(value);

  useEffect(() => {
    // A value written inline is a new object in every render, and has not changed for that.
    if (hasSameContent(value, previous.current)) return;
    previous.current = value;
    if (hasSameContent(value, settled)) clear();
    else defer(null, () => setSettled(() => value));
  });

  return settled;
}
