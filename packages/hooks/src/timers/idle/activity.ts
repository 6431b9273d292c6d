// Listens for user events in a page and in its frames. A frame's events do not reach its parent.
import type { Clock, Timer, Unsubscribe } from '../../clock/clock.js';
import { validate } from '../../time/internal/bad-value.js';

/** Events are caught on their way down, before an app can stop them, and never hold up a scroll. */
const EARLY = { capture: true, passive: true };

const LOOK_EVERY_MS = 500;

const HIDDEN = '[aria-hidden=true], [hidden], [type=hidden]';

/** `instanceof` would not do, since each frame has classes of its own. */
const isFrame = (target: unknown): target is HTMLIFrameElement =>
  /^i?frame$/.test((target as Partial<Element> | null)?.localName ?? '');

/**
 * Form controls such as Radix's send an event from a hidden input when the app changes their value.
 * A script's event on a field that can be seen does count, since a password manager sends those.
 */
function isFromHiddenField(event: Event): boolean {
  const target = event.composedPath()[0] as Partial<HTMLElement>;
  if (event.isTrusted || !target.matches?.('input, select, textarea')) return false;
  return target.style!.display === 'none' || target.matches(HIDDEN);
}

function on(target: EventTarget, type: string, listener: (event: Event) => void): Unsubscribe {
  target.addEventListener(type, listener, EARLY);
  // A window that has gone on to another origin throws, and has dropped its listeners anyway.
  return () => void validate(() => target.removeEventListener(type, listener, EARLY));
}

function focusedIn(root: DocumentOrShadowRoot): Element | null {
  const element = root.activeElement;
  return element?.shadowRoot ? focusedIn(element.shadowRoot) : element;
}

/** Calls back for each event of these types in a window, or in a frame of the same origin within it. */
export function onActivity(
  view: Window,
  types: string[],
  listener: () => void,
  clock: Clock,
): Unsubscribe {
  const { document, MutationObserver } = view as Window & typeof globalThis;
  const frames = new Map<HTMLIFrameElement, Unsubscribe>();
  let isFocusInFrame = false;
  let nextLook: Timer | undefined;

  const removals = new MutationObserver(() => {
    for (const frame of frames.keys()) if (!frame.isConnected) leave(frame);
  });

  function leave(frame: HTMLIFrameElement): void {
    frames.get(frame)?.();
    frames.delete(frame);
    if (!frames.size) removals.disconnect();
  }

  /** Always adds the listeners again, because `document.open()`, which editors use, drops them. */
  function enter(target: unknown): void {
    if (!isFrame(target)) return;
    leave(target);
    // For another origin this is null, where most of `contentWindow` would throw.
    const inner = target.contentDocument?.defaultView;
    if (!inner) return;
    frames.set(target, onActivity(inner, types, listener, clock));
    for (const root of [document, target.getRootNode()])
      removals.observe(root, { childList: true, subtree: true });
  }

  /**
   * While a frame has the focus, this window gets no event when the focus moves to another frame or
   * the frame is rewritten. So it polls until the focus is back.
   */
  function look(): void {
    const focused = focusedIn(document);
    isFocusInFrame ||= isFrame(focused);
    enter(focused);
    if (isFocusInFrame) lookIn(LOOK_EVERY_MS);
  }

  function lookIn(delay: number): void {
    nextLook?.cancel();
    nextLook = clock.setTimer(delay, look);
  }

  const stops = [
    ...types.map((type) => on(view, type, (event) => isFromHiddenField(event) || listener())),
    // An element's `load` gets no further than the document.
    on(document, 'load', ({ target }) => enter(target)),
    // A frame in a shadow root, or still loading, is found when the pointer or the focus enters it.
    on(view, 'pointerover', (event) => enter(event.composedPath()[0])),
    on(view, 'blur', ({ target }) => {
      // Firefox sets `activeElement` only after the event.
      if (!(target as Partial<Node>).nodeType) lookIn(0);
    }),
    on(view, 'focus', () => (isFocusInFrame = false)),
  ];
  document.querySelectorAll('iframe, frame').forEach(enter);
  look();

  return () => {
    for (const stop of stops) stop();
    for (const frame of frames.keys()) leave(frame);
    nextLook?.cancel();
  };
}
