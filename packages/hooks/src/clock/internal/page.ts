import type { Unsubscribe } from '../clock.js';

/** A test may make only `window` and `document` global, and React Native has no page at all. */
export const getWindow = (): Window | undefined => globalThis.document?.defaultView ?? undefined;

export const isPageHidden = (): boolean => globalThis.document?.visibilityState === 'hidden';

/**
 * Listens for the page's lifecycle events, and does nothing where there is no page. Events of the
 * document are caught on the window too, on their way down. A field's `focus` is not the page's.
 */
export function onPageEvents(types: string[], listener: (event: Event) => void): Unsubscribe {
  const page = getWindow();
  for (const type of types) page?.addEventListener(type, listener, type !== 'focus');
  return () => {
    for (const type of types) page?.removeEventListener(type, listener, type !== 'focus');
  };
}

/** A laptop that wakes with the page still visible may fire only `focus`, or only `online`. */
export const onPageWake = (listener: () => void): Unsubscribe =>
  onPageEvents(['visibilitychange', 'pageshow', 'resume', 'focus', 'online'], listener);

/** Hiding is the last event that a page is sure to get before it is closed. */
export const onPageLeave = (listener: (isClosing: boolean) => void): Unsubscribe =>
  onPageEvents(['visibilitychange', 'pagehide'], ({ type }) => {
    if (type === 'pagehide' || isPageHidden()) listener(type === 'pagehide');
  });

export const prefersReducedMotion = (): boolean =>
  getWindow()?.matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? false;
