'use client';

import { useReducer } from 'react';

const copy = <Box>(box: Box): Box => ({ ...box });

/**
 * An object that lives as long as the component, and the way to render again. That is an ordinary
 * state update: one through `useSyncExternalStore` is synchronous, and restarts every transition.
 */
export function useInstance<Instance>(create: () => Instance): [Instance, rerender: () => void] {
  const [{ instance }, rerender] = useReducer(copy, undefined, () => ({ instance: create() }));
  return [instance, rerender];
}
