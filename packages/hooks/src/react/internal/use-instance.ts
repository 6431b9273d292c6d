'use client';

import { useReducer } from 'react';

const create = (): { instance: object } => ({ instance: {} });
const copy = <Box>(box: Box): Box => ({ ...box });

/**
 * An object that lives as long as the component, empty at first, and the way to render again. That
 * is an ordinary state update: one through `useSyncExternalStore` is synchronous, and restarts
 * every transition.
 */
export function useInstance<Instance>(): [instance: Partial<Instance>, rerender: () => void] {
  const [{ instance }, rerender] = useReducer(copy, undefined, create);
  return [instance, rerender];
}
