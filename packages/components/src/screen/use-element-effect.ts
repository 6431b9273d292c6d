'use client';

import type { Unsubscribe } from '@tminus/hooks';
import {
  useImperativeHandle,
  useMemo,
  useRef,
  type DependencyList,
  type Ref,
  type RefCallback,
} from 'react';

type ElementEffect<Target> = (element: Target) => Unsubscribe | undefined;

/**
 * A ref that runs an effect on its element before paint, and again when `deps` change. It
 * stands in for `useLayoutEffect`, about which React 18 warns on the server.
 * @param forwarded Also gets the element. A new one does not run the effect again.
 */
export function useElementEffect<Target>(
  effect: ElementEffect<Target>,
  deps: DependencyList,
  forwarded?: Ref<Target>,
): RefCallback<Target> {
  const box = useRef<Target>(null);
  useImperativeHandle(forwarded, () => box.current!, []);

  function createRef(): RefCallback<Target> {
    let cleanUp: Unsubscribe | undefined;
    return (element) => {
      cleanUp?.();
      box.current = element;
      cleanUp = element ? effect(element) : undefined;
    };
  }
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo -- `deps` are checked at each call
  return useMemo(createRef, deps);
}
