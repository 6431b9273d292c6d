'use client';

import { useImperativeHandle, useRef, type Ref, type RefCallback } from 'react';
import { Painter, type Scene } from './painter.js';

export interface Painted<Root> {
  ref: RefCallback<Root>;
  /** The widget's window, if that is not this one. */
  otherWindow: Window | undefined;
}

/**
 * Draws a scene on a root element. The ref is new in each render, so React calls it after every
 * commit and before paint. That replaces `useLayoutEffect`, about which React 18 warns on the
 * server.
 * @param forwarded The app's own ref, which gets the root.
 * @param rerender Called when the root moves to another window, for a widget that renders by that.
 * @param tag The root's element type, for a widget that lets the app choose it.
 */
export function usePainter<Root extends HTMLElement, Snapshot extends object>(
  scene: Scene<Snapshot>,
  forwarded: Ref<Root>,
  rerender?: () => void,
  tag?: string,
): Painted<Root> {
  // A ref, because state would cost each widget an update queue that it never uses.
  const kept = useRef<Painter<Snapshot>>(null);
  const painter = (kept.current ??= new Painter());
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Another tag means another element.
  useImperativeHandle(forwarded, () => kept.current!.element as Root, [tag]);
  return {
    ref: (root) => (root ? painter.attach(root, scene, rerender) : painter.detach()),
    otherWindow: painter.otherWindow,
  };
}
