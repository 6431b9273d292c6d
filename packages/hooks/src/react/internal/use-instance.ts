'use client';

import { useReducer } from 'react';

interface Box<Instance> {
  instance: Instance;
}

const box = <Instance>(create: () => Instance): Box<Instance> => ({ instance: create() });
const copy = <State>(state: State): State => ({ ...state });

/**
 * An object that lives as long as the component, and a function that renders the component again.
 * That render is an ordinary state update. One through `useSyncExternalStore` would be synchronous,
 * and would restart every transition.
 */
export function useInstance<Instance>(
  create: () => Instance,
): [instance: Instance, rerender: () => void] {
  const [{ instance }, rerender] = useReducer(copy<Box<Instance>>, create, box);
  return [instance, rerender];
}

/** A function that renders the component again. */
export const useRerender = (): (() => void) => useInstance(Object)[1];
