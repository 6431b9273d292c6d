import type { Unsubscribe } from '@tminus/hooks';

export interface Sighting {
  /** The element has come near the viewport or left it. `width` is its width in CSS pixels. */
  onChange(isNear: boolean, width: number): void;
  /** The element is about to be seen, with no time for the observer to say so. */
  refresh(): void;
}

/** How far outside the viewport an element counts as near. */
const MARGIN_PX = 200;

const watched = /* @__PURE__ */ new Map<Element, Sighting>();
let stopObserving: Unsubscribe | undefined;
let observer: IntersectionObserver;

function startObserving(): Unsubscribe {
  const positions = new WeakMap<EventTarget, number>();
  const margin = `${MARGIN_PX}px`;
  observer = new IntersectionObserver(
    (entries) => {
      for (const {
        target,
        isIntersecting,
        boundingClientRect: { width },
      } of entries) {
        // With no box, as under `display: none`, it can appear at any moment and costs no layout.
        watched.get(target)?.onChange(isIntersecting || !width, width);
      }
    },
    { rootMargin: margin, scrollMargin: margin },
  );

  // The observer reports after a frame is drawn, and these events come before it.
  function onJump({ type, target }: Event): void {
    if (type === 'scroll') {
      const { scrollTop = scrollY, scrollLeft = scrollX } = target as Partial<Element>;
      const distance = Math.abs(scrollTop + scrollLeft - (positions.get(target!) ?? Infinity));
      positions.set(target!, scrollTop + scrollLeft);
      if (distance < MARGIN_PX / 2) return;
    }
    const seen = [...watched].filter(([element]) => {
      const { top, bottom } = element.getBoundingClientRect();
      return type === 'beforeprint' || (bottom > 0 && top < innerHeight);
    });
    for (const [, { refresh }] of seen) refresh();
  }

  const types = ['scroll', 'resize', 'beforeprint'];
  for (const type of types) addEventListener(type, onJump, true);
  return () => {
    observer.disconnect();
    for (const type of types) removeEventListener(type, onJump, true);
  };
}

/** Tells when an element is near the viewport, through one observer that goes with the last element. */
export function watchVisibility(element: Element, sighting: Sighting): Unsubscribe | undefined {
  if (!globalThis.IntersectionObserver) return;
  stopObserving ??= startObserving();
  watched.set(element, sighting);
  observer.observe(element);
  return () => {
    watched.delete(element);
    observer.unobserve(element);
    if (watched.size) return;
    stopObserving?.();
    stopObserving = undefined;
  };
}
