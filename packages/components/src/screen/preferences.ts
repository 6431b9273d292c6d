'use client';

import { useSyncExternalStore } from 'react';

export interface Preferences {
  isReducedMotion: boolean;
  isForcedColors: boolean;
  /** An inline style cannot hold a fallback, so an old browser must be given other colours. */
  lacksColorMix: boolean;
}

interface Queries {
  matchMedia: unknown;
  motion: MediaQueryList | undefined;
  colors: MediaQueryList | undefined;
  lacksColorMix: boolean;
}

const NONE: Preferences = { isReducedMotion: false, isForcedColors: false, lacksColorMix: false };

const listeners = /* @__PURE__ */ new Set<() => void>();
let latest = NONE;
let queries: Queries | undefined;

/** Creating a media query is slow, so they are cached until a test replaces `matchMedia`. */
function getQueries(): Queries {
  const view = globalThis.window as Window | undefined;
  const matchMedia = view?.matchMedia;
  if (!queries || queries.matchMedia !== matchMedia) {
    const motion = view?.matchMedia?.('(prefers-reduced-motion: reduce)');
    const colors = view?.matchMedia?.('(forced-colors: active)');
    const lacksColorMix =
      globalThis.CSS?.supports?.('color', 'color-mix(in srgb, red, red)') === false;
    queries = { matchMedia, motion, colors, lacksColorMix };
  }
  return queries;
}

/** The same object until a preference changes. */
export function getPreferences(): Preferences {
  const { motion, colors, lacksColorMix } = getQueries();
  const isReducedMotion = !!motion?.matches;
  const isForcedColors = !!colors?.matches;
  const isSame = (known: Preferences): boolean =>
    known.isReducedMotion === isReducedMotion &&
    known.isForcedColors === isForcedColors &&
    known.lacksColorMix === lacksColorMix;
  if (!isSame(latest))
    latest = isSame(NONE) ? NONE : { isReducedMotion, isForcedColors, lacksColorMix };
  return latest;
}

const notify = (): void => listeners.forEach((listener) => listener());

function subscribe(listener: () => void): () => void {
  const { motion, colors } = getQueries();
  if (!listeners.size)
    for (const list of [motion, colors]) list?.addEventListener?.('change', notify);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size)
      for (const list of [motion, colors]) list?.removeEventListener?.('change', notify);
  };
}

const getServerPreferences = (): Preferences => NONE;

/** The visitor's preferences. There are none on the server and in hydration. */
export function usePreferences(): Preferences {
  return useSyncExternalStore(subscribe, getPreferences, getServerPreferences);
}
