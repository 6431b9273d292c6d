// What the visitor has made is kept in the address, so that a reload or a link brings it back.
import { systemClock, type Timer } from '@tminus/hooks';

const query = new URLSearchParams(location.search);
let nextHash: string | undefined;
let nextWrite: Timer | undefined;

function write(): void {
  nextWrite?.cancel();
  history.replaceState(null, '', linkWith(query, nextHash ?? location.hash));
  nextHash = undefined;
}

// A link must not be followed before the address is up to date.
addEventListener('click', () => nextWrite?.isActive && write(), { capture: true });
// Back may lead to an earlier entry for this page, which lacks what has been changed since.
addEventListener('popstate', write);

export const readAddress = (name: string): string | undefined => query.get(name) ?? undefined;

/** @param hash Where the page is to open, since that is where the value is shown. */
export function keepInAddress(name: string, value: string | undefined, hash: string): void {
  if (value === undefined) query.delete(name);
  else query.set(name, value);
  nextHash = hash;
  // Browsers limit how often the address may change, and a slider can outrun that.
  nextWrite?.cancel();
  nextWrite = systemClock.setTimer(100, write);
}

/** A link to this page with these values and no others. */
export function linkWith(values: Record<string, string> | URLSearchParams, hash: string): string {
  const url = new URL(location.href);
  url.search = String(new URLSearchParams(values));
  url.hash = hash;
  return url.href;
}
