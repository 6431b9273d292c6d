'use client';

import { memo, type ForwardRefExoticComponent } from 'react';
import { alignAfterSkip } from '../screen/align.js';

/** Props whose objects are used by identity, so that mutating one changes nothing in a render. */
const HANDLES = ['ref', 'controlsRef', 'timer', 'clock', 'persist'];

/**
 * Functions that make a render necessary. A child or a format may read outside state, and a callback
 * ref leaves no way to find the root that must be aligned.
 */
const ALWAYS_CALLED: PropertyKey[] = ['children', 'format', 'ref'];

/**
 * Has a widget skip a render that could change nothing. A plain `memo` would also skip one for a
 * `style` that has been mutated, or for a function child or format that reads outside state.
 * @param readOnce Further props whose objects are not read again while they stay the same.
 */
export function skipUnchanged<Props extends object>(
  widget: ForwardRefExoticComponent<Props>,
  readOnce: (keyof Props)[] = [],
): ForwardRefExoticComponent<Props> {
  const inert = [...HANDLES, ...readOnce];
  const isUnchanged = (before: Props, after: Props): boolean => {
    alignAfterSkip(before);
    return (Object.keys({ ...before, ...after }) as (keyof Props)[]).every((name) => {
      const value = after[name];
      const mayDiffer =
        typeof value === 'object'
          ? !inert.includes(name)
          : typeof value === 'function' && ALWAYS_CALLED.includes(name);
      return value === before[name] && !(value && mayDiffer);
    });
  };
  return memo(widget, isUnchanged) as unknown as ForwardRefExoticComponent<Props>;
}
