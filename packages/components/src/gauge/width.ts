interface Measured {
  width: number;
  onResize(): void;
}

const measured = /* @__PURE__ */ new WeakMap<Element, Measured>();
let observer: ResizeObserver | undefined;

function onResize(entries: ResizeObserverEntry[]): void {
  for (const { target, contentRect } of entries) {
    const known = measured.get(target);
    if (!target.isConnected) {
      measured.delete(target);
      observer?.unobserve(target);
    } else if (known) {
      known.width = contentRect.width;
      known.onResize();
    }
  }
}

/**
 * An element's width as it is laid out, which a passing transform does not alter, or 0 until that
 * is known. From the first call on, `onChange` hears of each new one.
 */
export function widthOf(element: Element, onChange: () => void): number {
  const known = measured.get(element);
  // An observer reports in the frames of its own window, which may be hidden.
  if (element.ownerDocument !== globalThis.document || !window.ResizeObserver) return 0;
  if (known) return known.width;
  measured.set(element, { width: 0, onResize: onChange });
  observer ??= new window.ResizeObserver(onResize);
  observer.observe(element);
  return 0;
}
