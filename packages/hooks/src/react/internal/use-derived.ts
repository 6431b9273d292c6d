'use client';

import { useInsertionEffect, useState, type DependencyList } from 'react';

/**
 * Derives a value in each render from the value of the latest commit.
 * @param derive Should return the last value if nothing in it would change.
 */
export function useDerived<Value>(derive: (last: Value | undefined) => Value): Value {
  const [kept] = useState(() => ({ value: derive(undefined) }));
  const value = derive(kept.value);
  // A render may be thrown away, so a new value is kept only once it is committed.
  useInsertionEffect(() => void Object.assign(kept, { value }));
  return value;
}

const areSame = (a: DependencyList, b: DependencyList): boolean =>
  a.length === b.length && a.every((key, index) => Object.is(key, b[index]));

/**
 * Creates a value again when a key changes, and at no other time. `useMemo` does not promise that:
 * React may drop a memo, as Fast Refresh does.
 */
export function useKeyed<Value>(create: () => Value, keys: DependencyList): Value {
  return useDerived<{ value: Value; keys: DependencyList }>((last) =>
    last && areSame(last.keys, keys) ? last : { value: create(), keys },
  ).value;
}
