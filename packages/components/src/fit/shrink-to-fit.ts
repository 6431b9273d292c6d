import type { RefCallback } from 'react';

/**
 * A ref that scales its element down whenever it outgrows the widget, for content whose size CSS
 * cannot know. A transform changes no layout, so one measurement never leads to another.
 * @param scaleOf The largest scale at which the content fits the widget's root.
 * @param dropOf The pixels by which to move the content down at that scale.
 */
export function shrinkToFit(
  scaleOf: (content: HTMLElement, root: Element) => number,
  dropOf?: (content: HTMLElement, root: Element, scale: number) => number,
): RefCallback<HTMLElement> {
  let stop: (() => void) | undefined;
  return (content) => {
    stop?.();
    const Observer = content?.ownerDocument.defaultView?.ResizeObserver;
    if (!Observer) return;
    const root = content.parentElement!.closest('[data-tminus]')!;
    // Until now, a word that was too long had to be broken.
    content.style.overflowWrap = 'normal';
    const observer = new Observer(() => {
      const scale = scaleOf(content, root);
      const drop = dropOf?.(content, root, scale);
      const move = drop ? `translateY(${drop}px) ` : '';
      content.style.transform = scale < 1 ? `${move}scale(${scale})` : '';
    });
    observer.observe(content);
    observer.observe(root);
    stop = () => {
      observer.disconnect();
      content.style.transform = '';
    };
  };
}
