'use client';

import { memo, type ForwardRefExoticComponent } from 'react';
import { realignBlocks } from '../screen/align.js';

/** Props whose objects are used by identity, so that mutating one changes nothing in a render. */
const HANDLES = ['ref', 'controlsRef', 'timer', 'clock', 'persist'];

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
    realignBlocks();
    return (Object.keys({ ...before, ...after }) as (keyof Props)[]).every((name) => {
      const value = after[name];
      const mayDiffer =
        typeof value === 'object'
          ? !inert.includes(name)
          : typeof value === 'function' && (name === 'children' || name === 'format');
      return value === before[name] && !(value && mayDiffer);
    });
  };
  return memo(widget, isUnchanged) as unknown as ForwardRefExoticComponent<Props>;
}
