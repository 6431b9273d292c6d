// Decides which widgets are near the viewport. All of them are measured whenever a far one may have
// come near.
import { systemClock, type Timer, type Unsubscribe } from '@tminus/hooks';
import { onPageEvents } from '@tminus/hooks/internal';
import { boxOf } from './measure.js';

export interface VisibilityListener {
  /** Called after every measurement. Until the first, a widget should assume that it is near. */
  setNear(isNear: boolean): void;
}

/** How far above or below the viewport an element counts as near. */
const MARGIN_PX = 200;

/**
 * The margin during a scroll. Widgets are measured again after half of it, which allows for zoom.
 */
const SCROLL_MARGIN_PX = 2000;

/** The longest that a change of layout can go unnoticed. */
const MAX_UNNOTICED_MS = 800;

/** A scroll counts as over this long after its last measurement. */
const SCROLL_MS = 1000;

/**
 * An observer measures its elements in every frame, so `nearObserver` has far ones only in short
 * lists.
 */
const FEW = 100;

/** In a longer list, measuring costs more than the extra ticks of a margin twice as wide. */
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
/** The widgets that CSS is moving, each with a promise for the end of that. They count as near. */
const moving = /* @__PURE__ */ new WeakMap<Element, Promise<unknown>>();
const scrollTops = /* @__PURE__ */ new WeakMap<EventTarget, number>();

/** Reports in the next frame that near elements have moved. */
let nearObserver: IntersectionObserver;
/** Reports, after a delay, that a far element has come into view. */
let farObserver: IntersectionObserver;
let stopListening: Unsubscribe;
let isMeasureRequested = false;
/** The current scroll: its last measurement, the distance since then, and the timer for its end. */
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
    // An element with no box measures 0. It counts as near, so it is right when it appears.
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
  // Measure all before writing to any, or each measurement would cause a layout.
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

/**
 * Observing an element again always causes a report, so all requests until then share one
 * measurement.
 */
function requestMeasure(element: Element): void {
  if (isMeasureRequested || element.ownerDocument !== document) return;
  isMeasureRequested = true;
  nearObserver.unobserve(element);
  nearObserver.observe(element);
}

function onNearEntries(entries: IntersectionObserverEntry[]): void {
  for (const { target } of entries) if (!listeners.has(target)) nearObserver.unobserve(target);
  // `measureAll` observes the near elements, so an entry that agrees with it is no news.
  const hasChanged =
    isMeasureRequested || entries.some((entry) => entry.isIntersecting === far.has(entry.target));
  isMeasureRequested = false;
  // Widgets cross the margin in every frame of a scroll, and `onScroll` does the measuring then.
  if (hasChanged && !scroll) measureAll();
}

function onFarEntries(entries: IntersectionObserverEntry[]): void {
  const arrivals = entries.filter(({ isIntersecting }) => isIntersecting);
  // An element that has already left again must be observed anew, or its return might not be
  // reported.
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

/** Takes effect in a microtask, because every commit detaches an element and attaches it again. */
export function unwatchVisibility(element: Element): void {
  if (!listeners.has(element)) return;
  if (!leaving.size) void Promise.resolve().then(dropLeaving);
  leaving.add(element);
}

function dropLeaving(): void {
  if (!leaving.size) return;
  for (const element of leaving) {
    listeners.delete(element);
    // `nearObserver` keeps a near element, to report its removal, after which others may have moved
    // up.
    if (far.delete(element)) farObserver.unobserve(element);
  }
  leaving.clear();
  if (!listeners.size) stop();
}
