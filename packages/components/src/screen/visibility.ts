import type { Unsubscribe } from '@tminus/hooks';

/** An element's width in CSS pixels while it is near the viewport, and else `false`. */
export type Sight = number | false;

type OnSight = (sight: Sight) => void;

/** How far above or below the viewport an element counts as near. */
const MARGIN_PX = 200;

/** An observer measures its elements in every frame. In a longer list, far ones go to a slower one. */
const FEW = 100;

/** How often that one measures. It finds what comes into view with no other sign. */
const BACKSTOP_MS = 2000;

/** How long after its event a scroll counts as under way. */
const SCROLL_MS = 100;

const EVENTS = ['scroll', 'resize', 'beforeprint'];

const watched = /* @__PURE__ */ new Map<Element, OnSight>();
const scrolledTo = /* @__PURE__ */ new WeakMap<EventTarget, number>();
let scrollingUntil = 0;
let prompt: IntersectionObserver;
let backstop: IntersectionObserver;

/** Tells every element where it is. One with no box measures 0, so it is near and can appear at once. */
function survey(isPrinting?: boolean): void {
  // All are measured before any is written to, or each would cause a layout.
  const boxes = new Map<Element, DOMRect>();
  for (const [element] of watched) boxes.set(element, element.getBoundingClientRect());
  for (const [element, { top, bottom, width }] of boxes) {
    const isNear = isPrinting || (bottom > -MARGIN_PX && top < innerHeight + MARGIN_PX);
    const isPrompt = isNear || watched.size <= FEW;
    (isPrompt ? prompt : backstop).observe(element);
    (isPrompt ? backstop : prompt).unobserve(element);
    watched.get(element)?.(isNear && width);
  }
}

/** Observers report after a frame is drawn, and these events come before it. */
function onEvent({ type, target, timeStamp }: Event): void {
  if (type === 'scroll') {
    scrollingUntil = timeStamp + SCROLL_MS;
    const { scrollTop = scrollY } = target as Partial<Element>;
    if (Math.abs(scrollTop - scrolledTo.get(target!)!) < MARGIN_PX / 2) return;
    scrolledTo.set(target!, scrollTop);
  }
  survey(type === 'beforeprint');
}

function startObserving(): void {
  prompt = new IntersectionObserver(
    ([entry]) => {
      // Rows cross the margin in every frame of a scroll, which has surveys of its own.
      if (entry!.time > scrollingUntil) survey();
    },
    { rootMargin: `${MARGIN_PX}px` },
  );
  // Chromium waits more cheaply with an explicit root. A browser with no `delay` reports at once.
  backstop = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && survey(),
    {
      root: document,
      delay: BACKSTOP_MS,
    } as IntersectionObserverInit,
  );
  for (const type of EVENTS) addEventListener(type, onEvent, true);
}

/** Tells whether an element is near the viewport, whenever anything may have moved it. */
export function watchVisibility(element: Element, onSight: OnSight): Unsubscribe | undefined {
  // A portal into another window scrolls unseen from here, so its elements are left as near.
  if (!globalThis.IntersectionObserver || element.ownerDocument !== document) return;
  if (!watched.size) startObserving();
  watched.set(element, onSight);
  // Only a new observation is sure to be reported.
  prompt.unobserve(element);
  prompt.observe(element);
  return () => {
    // `prompt` keeps the element, weakly, to report that it has gone and others may have moved up.
    watched.delete(element);
    backstop.unobserve(element);
    if (watched.size) return;
    prompt.disconnect();
    backstop.disconnect();
    for (const type of EVENTS) removeEventListener(type, onEvent, true);
  };
}
