// Decides which widgets are near the viewport. A survey measures them all, and runs whenever one
// that is far may have come near.
import { systemClock, type Timer, type Unsubscribe } from '@tminus/hooks';
import { onPageEvents } from '@tminus/hooks/internal';
import { boxOf } from './measure.js';

export interface VisibilityListener {
  /** It is called after every survey. Until the first, it should take itself to be near. */
  setNear(isNear: boolean): void;
}

/** How far above or below the viewport an element counts as near. */
const MARGIN_PX = 200;

/** The same during a scroll. Half of it may be scrolled before the next survey, in case of a zoom. */
const SCROLL_MARGIN_PX = 2000;

/** The longest that a change of layout can go unnoticed. */
const MAX_UNNOTICED_MS = 800;

/** How long after its last survey a scroll is over. */
const SCROLL_MS = 1000;

/** An observer measures its elements in every frame, so only in a list this short are all in `nearObserver`. */
const FEW = 100;

/** In a list longer than this, a survey costs more than the ticks of a margin twice as wide. */
const MANY = 5000;

const EVENTS = [
  'scroll',
  'resize',
  'beforeprint',
  'afterprint',
  'visibilitychange',
  'transitionrun',
  'animationstart',
];

const listeners = /* @__PURE__ */ new Map<Element, VisibilityListener>();
const far = /* @__PURE__ */ new Set<Element>();
const leaving = /* @__PURE__ */ new Set<Element>();
/** The rows that CSS is moving, each with the latest wait for that to end. They count as near. */
const moving = /* @__PURE__ */ new WeakMap<Element, Promise<unknown>>();
const scrollTops = /* @__PURE__ */ new WeakMap<EventTarget, number>();

/** Reports in the next frame that near elements have moved. */
let nearObserver: IntersectionObserver;
/** Reports at leisure that a far one has come into view. */
let farObserver: IntersectionObserver;
let stopListening: Unsubscribe;
let isMeasureRequested = false;
/** The scroll under way: its last survey, how far it has gone since, and the timer for its end. */
let scroll: { measuredAt: number; travel: number; end: Timer } | undefined;

const scrollMargin = (): number => SCROLL_MARGIN_PX * (listeners.size > MANY ? 2 : 1);

/** Scroll events do not leave a shadow root, so each one around an element is listened to. */
function listenAround(element: Element, visited: Set<Node>): void {
  let node: Node | null | undefined = element;
  while (node && !visited.has(node)) {
    visited.add(node);
    const { assignedSlot, parentNode } = node as Element;
    if (!parentNode && (node as ShadowRoot).host) node.addEventListener('scroll', onEvent, true);
    node = assignedSlot ?? parentNode ?? (node as ShadowRoot).host;
  }
}

function measureAll(margin = scroll ? scrollMargin() : MARGIN_PX): void {
  const bottomEdge = window.innerHeight + margin;
  const isFew = listeners.size <= FEW;
  const visited = new Set<Node>();
  for (const element of listeners.keys()) {
    // One with no box measures 0, so it is near and can appear at once.
    const { top, bottom } = boxOf(element);
    const isNear =
      (bottom > -margin && top < bottomEdge) ||
      moving.has(element) ||
      element.ownerDocument !== document;
    if (isNear || isFew) nearObserver.observe(element);
    if (isNear) {
      if (far.delete(element)) farObserver.unobserve(element);
    } else if (!far.has(element)) {
      far.add(element);
      farObserver.observe(element);
      if (!isFew) nearObserver.unobserve(element);
      listenAround(element, visited);
    }
  }
  // All are measured before any is written to, or each would cause a layout.
  for (const [element, listener] of listeners) listener.setNear(!far.has(element));
}

function endScroll(): void {
  scroll = undefined;
  measureAll();
}

function onScroll({ target, timeStamp }: Event): void {
  const { scrollTop = window.scrollY } = target as Partial<Element>;
  const distance = Math.abs(scrollTop - (scrollTops.get(target!) ?? Infinity));
  scrollTops.set(target!, scrollTop);
  if (scroll) {
    scroll.travel += distance;
    if (scroll.travel < scrollMargin() / 2 && timeStamp - scroll.measuredAt < MAX_UNNOTICED_MS)
      return;
    scroll.end.cancel();
  }
  scroll = { measuredAt: timeStamp, travel: 0, end: systemClock.setTimer(SCROLL_MS, endScroll) };
  measureAll();
}

/** A transform can bring rows into view with no scroll, sooner than `farObserver` would notice. */
function onMotion(target: Element): void {
  const inside = [target, ...target.querySelectorAll('[data-tminus]')];
  const toFollow = inside.filter((element) => far.has(element) || moving.has(element));
  if (!toFollow.length) return;
  const ending = target
    .getAnimations()
    .filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
  const end = Promise.allSettled(ending.map(({ finished }) => finished));
  for (const element of toFollow) {
    moving.set(element, end);
    listeners.get(element)?.setNear(true);
  }
  void end.then(() => {
    for (const element of toFollow) if (moving.get(element) === end) moving.delete(element);
    if (listeners.size) requestMeasure(target);
  });
}

/** Observers report after a frame is drawn, and these events come before it. */
function onEvent(event: Event): void {
  if (!listeners.size) return;
  if (event.type === 'scroll') onScroll(event);
  else if ('elapsedTime' in event) onMotion(event.target as Element);
  else measureAll(event.type === 'beforeprint' ? Infinity : undefined);
}

/** A new observation is always reported, and one survey serves all that ask before then. */
function requestMeasure(element: Element): void {
  if (isMeasureRequested || element.ownerDocument !== document) return;
  isMeasureRequested = true;
  nearObserver.unobserve(element);
  nearObserver.observe(element);
}

function onNearEntries(entries: IntersectionObserverEntry[]): void {
  for (const { target } of entries) if (!listeners.has(target)) nearObserver.unobserve(target);
  // A survey observes the rows that it finds near, so an entry that agrees with it changes nothing.
  const hasChanged =
    isMeasureRequested || entries.some((entry) => entry.isIntersecting === far.has(entry.target));
  isMeasureRequested = false;
  // Rows cross the margin in every frame of a scroll, which has surveys of its own.
  if (hasChanged && !scroll) measureAll();
}

function onFarEntries(entries: IntersectionObserverEntry[]): void {
  const arrivals = entries.filter(({ isIntersecting }) => isIntersecting);
  // One that has left again by now must be observed anew, or its return might go unreported.
  for (const { target } of arrivals) if (far.delete(target)) farObserver.unobserve(target);
  if (arrivals.length) measureAll();
}

function start(): void {
  nearObserver = new window.IntersectionObserver(onNearEntries, { rootMargin: `${MARGIN_PX}px` });
  // Chromium waits more cheaply with an explicit root. A browser with no `delay` reports at once.
  const delayed = { root: document, delay: MAX_UNNOTICED_MS };
  farObserver = new window.IntersectionObserver(onFarEntries, delayed);
  stopListening = onPageEvents(EVENTS, onEvent);
}

function stop(): void {
  nearObserver.disconnect();
  farObserver.disconnect();
  scroll?.end.cancel();
  scroll = undefined;
  isMeasureRequested = false;
  stopListening();
}

export function watchVisibility(element: Element, listener: VisibilityListener): void {
  leaving.delete(element);
  if (listeners.has(element) || !globalThis.window?.IntersectionObserver) return;
  if (!listeners.size) start();
  listeners.set(element, listener);
  requestMeasure(element);
}

/** Takes effect a moment later, because every commit lets go of an element and then takes it back. */
export function unwatchVisibility(element: Element): void {
  if (!listeners.has(element)) return;
  if (!leaving.size) void Promise.resolve().then(dropLeaving);
  leaving.add(element);
}

function dropLeaving(): void {
  if (!leaving.size) return;
  for (const element of leaving) {
    listeners.delete(element);
    // `nearObserver` keeps a near one, to report that it has gone and that others may have moved up.
    if (far.delete(element)) farObserver.unobserve(element);
  }
  leaving.clear();
  if (!listeners.size) stop();
}
