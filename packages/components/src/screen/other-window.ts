import type { Rate, Unsubscribe } from '@tminus/hooks';
import { isSame, type Paceable, type Pacer } from '@tminus/hooks/internal';

/** What a widget follows: a countdown or a stopwatch. */
export type Source<Snapshot> = Paceable<Snapshot>;

const POLL_MS = 100;
const FRAME_MS = 16;

/** The window of an element that a portal has put into a pop-out or a frame. */
export const otherWindowOf = ({ ownerDocument }: Element): Window | undefined =>
  ownerDocument === globalThis.document ? undefined : (ownerDocument.defaultView ?? undefined);

/**
 * Like `watch`, for a widget in another window. While this page is hidden, its watches stop and its
 * timers are throttled. The other window's timer then polls the source.
 */
export function watchInWindow<Snapshot extends object>(
  otherWindow: Window,
  source: Source<Snapshot>,
  rate: Rate,
  listener: (snapshot: Snapshot) => void,
  shown = source.read(rate),
  pacer?: Pacer<Snapshot>,
): Unsubscribe {
  const pages = [document, otherWindow.document];
  let poller: number | undefined;

  function show(snapshot: Snapshot): void {
    shown = snapshot;
    listener(snapshot);
  }

  function poll(): void {
    // Starting a watch completes a run that is due.
    source.watch(null, () => {})();
    const snapshot = source.read(pacer ? 1 : rate);
    if (poller !== undefined && !isSame(snapshot, shown)) show(snapshot);
  }

  function stopPolling(): void {
    otherWindow.clearInterval(poller);
    poller = undefined;
  }

  function onVisibility(): void {
    stopPolling();
    const period = rate === 'frame' ? FRAME_MS : Math.min(rate ?? POLL_MS, POLL_MS);
    if (document.hidden && !otherWindow.document.hidden)
      poller = otherWindow.setInterval(poll, period);
  }

  const stop = source.watch(rate, show, shown, pacer);
  for (const page of pages) page.addEventListener('visibilitychange', onVisibility);
  onVisibility();
  return () => {
    stop();
    stopPolling();
    for (const page of pages) page.removeEventListener('visibilitychange', onVisibility);
  };
}
