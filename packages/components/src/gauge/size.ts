export interface Size {
  width: number;
  height: number;
}

interface Measured extends Size {
  onResize(): void;
}

const UNKNOWN: Size = { width: 0, height: 0 };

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
      known.height = contentRect.height;
      known.onResize();
    }
  }
}

/**
 * An element's size as it is laid out, which a passing transform does not alter. It is 0 by 0 until
 * that is known. From the first call on, `onChange` is called for each new size.
 */
export function sizeOf(element: Element, onChange: () => void): Size {
  const known = measured.get(element);
  // An observer reports in the frames of its own window, which may be hidden.
  if (element.ownerDocument !== globalThis.document || !window.ResizeObserver) return UNKNOWN;
  if (known) return known;
  measured.set(element, { width: 0, height: 0, onResize: onChange });
  observer ??= new window.ResizeObserver(onResize);
  observer.observe(element);
  return UNKNOWN;
}
