'use client';

import { useInsertionEffect, useState } from 'react';

function createBox<Value>(value: Value): { get: () => Value; set: (next: Value) => void } {
  return { get: () => value, set: (next) => void (value = next) };
}

/** A function of stable identity that gives the value from the latest committed render. */
export function useLatest<Value>(value: Value): () => Value {
  const [{ get, set }] = useState(() => createBox(value));
  // Insertion effects run before all others, and in a hidden `<Activity>` too.
  useInsertionEffect(() => set(value));
  return get;
}
