'use client';

import { useSettled, type DebouncedValueOptions } from './internal/use-settled.js';

export type { DebouncedValueOptions };

/**
 * The value as it was when it last stood still for `min`, or changed for as long as `max`.
 * @param options A number is `min`.
 */
export function useDebouncedValue<Value>(
  value: Value,
  options: DebouncedValueOptions<Value> | number = {},
): Value {
  return useSettled(value, options).settled;
}
