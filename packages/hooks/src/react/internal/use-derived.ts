'use client';

import { useInsertionEffect, useState } from 'react';

/**
 * Works a value out, in each render, from that of the latest commit.
 * @param derive It should give the last value back if nothing in it would change.
 */
export function useDerived<Value>(derive: (last: Value | undefined) => Value): Value {
  const [kept] = useState(() => ({ value: derive(undefined) }));
  const value = derive(kept.value);
  // A render may be thrown away, so a new value is kept only once it is committed.
  useInsertionEffect(() => void Object.assign(kept, { value }));
  return value;
}
