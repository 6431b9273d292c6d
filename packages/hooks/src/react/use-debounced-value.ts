'use client';

import { useEffect, useState } from 'react';
import type { ClockOption } from '../clock/clock.js';
import type { DeferTiming } from '../timers/deferrer.js';
import { useDeferrer } from './internal/use-deferrer.js';

/** The value as it was when it last stood still for `min`, or changed for as long as `max`. */
export function useDebouncedValue<Value>(
  value: Value,
  options: DeferTiming & ClockOption = {},
): Value {
  const [settled, setSettled] = useState(() => value);
  const { defer, clear } = useDeferrer(options).controls;

  useEffect(() => {
    if (Object.is(value, settled)) clear();
    else defer(null, () => setSettled(() => value));
  }, [value, settled, defer, clear]);

  return settled;
}
