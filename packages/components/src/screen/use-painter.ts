'use client';

import { useImperativeHandle, useReducer, type Ref, type RefCallback } from 'react';
import { Painter, type Scene } from './painter.js';

interface Painted<Root> {
  ref: RefCallback<Root>;
  /** The widget's window, if that is not this one. */
  view: Window | undefined;
}

interface State {
  painter: Painter;
  view?: Window;
}

const create = (): State => ({ painter: new Painter() });
const takeView = ({ painter }: State): State => ({ painter, view: painter.view });

/**
 * Has a scene drawn on a root. The ref is new in each render, so React calls it after every commit
 * and before paint. It stands in for `useLayoutEffect`, about which React 18 warns on the server.
 */
export function usePainter<Root extends HTMLElement>(
  scene: Scene,
  forwarded: Ref<Root>,
): Painted<Root> {
  const [{ painter, view }, onViewChange] = useReducer(takeView, undefined, create);
  useImperativeHandle(forwarded, () => painter.element as Root, [painter]);
  return {
    ref: (root) => (root ? painter.attach(root, scene, onViewChange) : painter.detach()),
    view,
  };
}
