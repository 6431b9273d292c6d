import type { Ref } from 'react';

/** Sets an app's ref as React does, and returns the way to clear it. */
export function setRef<Target>(
  ref: Ref<Target> | undefined,
  element: Target,
): (() => void) | undefined {
  if (!ref) return;
  function set(value: Target | null): void | (() => void) {
    if (typeof ref === 'function') return ref(value);
    ref!.current = value;
  }
  const cleanUp = set(element);
  return typeof cleanUp === 'function' ? cleanUp : () => set(null);
}
