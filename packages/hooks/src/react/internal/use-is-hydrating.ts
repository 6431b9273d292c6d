'use client';

import { useSyncExternalStore } from 'react';

let wasAsked = false;

const nothing = (): void => {};
const subscribe = (): (() => void) => nothing;
const getServerSnapshot = (): void => void (wasAsked = true);

/**
 * Whether this render is on a server or is hydrating, the only times at which React asks for a
 * server snapshot. Both snapshots are the same, because a difference would force a synchronous
 * render, and that swaps the server's content for the fallback of any `<Suspense>` still loading.
 */
export function useIsHydrating(): boolean {
  useSyncExternalStore(subscribe, nothing, getServerSnapshot);
  return takeAnswer();
}

function takeAnswer(): boolean {
  const answer = wasAsked;
  wasAsked = false;
  return answer;
}
