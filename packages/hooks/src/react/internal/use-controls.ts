'use client';

import { useState } from 'react';
import { useLatest } from './use-latest.js';

type Functions = Record<PropertyKey, (...args: unknown[]) => unknown>;

function forwardTo(getLatest: () => object): object {
  const names = Reflect.ownKeys(getLatest());
  return Object.fromEntries(
    names.map((name) => [name, (...args: unknown[]) => (getLatest() as Functions)[name]!(...args)]),
  );
}

/** Controls that keep their identity, and act on the timer of the latest commit. */
export function useControls<Controls extends object>(controls: Controls): Controls {
  const getLatest = useLatest(controls);
  const [stable] = useState(() => forwardTo(getLatest) as Controls);
  return stable;
}
