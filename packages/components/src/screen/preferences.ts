'use client';

import { useSyncExternalStore } from 'react';

const QUERIES = {
  isReducedMotion: '(prefers-reduced-motion: reduce)',
  isForcedColors: '(forced-colors: active)',
};

export type Preferences = Record<keyof typeof QUERIES, boolean>;

const NONE: Preferences = { isReducedMotion: false, isForcedColors: false };

const listeners = /* @__PURE__ */ new Set<() => void>();
let latest = NONE;
let lists: { matchMedia: unknown; motion?: MediaQueryList; colors?: MediaQueryList } | undefined;

/** Making a query costs far more than asking one. Tests replace `matchMedia`, so that is checked. */
function getLists(): NonNullable<typeof lists> {
  const view = globalThis.window as Window | undefined;
  const matchMedia = view?.matchMedia;
  if (!lists || lists.matchMedia !== matchMedia) {
    const [motion, colors] = Object.values(QUERIES).map((query) => view?.matchMedia?.(query));
    lists = { matchMedia, motion, colors };
  }
  return lists;
}

/** The same object until a preference changes. */
export function getPreferences(): Preferences {
  const { motion, colors } = getLists();
  const isReducedMotion = !!motion?.matches;
  const isForcedColors = !!colors?.matches;
  if (isReducedMotion !== latest.isReducedMotion || isForcedColors !== latest.isForcedColors)
    latest = isReducedMotion || isForcedColors ? { isReducedMotion, isForcedColors } : NONE;
  return latest;
}

const notify = (): void => listeners.forEach((listener) => listener());

function subscribe(listener: () => void): () => void {
  const { motion, colors } = getLists();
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
