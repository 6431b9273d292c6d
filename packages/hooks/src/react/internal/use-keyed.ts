'use client';

import { useMemo, type DependencyList } from 'react';

/**
 * Makes a value anew when a key changes. Unlike dependencies, keys say what an input means, so that
 * the same instant in a new `Date` keeps the same value.
 */
export function useKeyed<Value>(create: () => Value, keys: DependencyList): Value {
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo -- see above
  return useMemo(create, keys);
}
