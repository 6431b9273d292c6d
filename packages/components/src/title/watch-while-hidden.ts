import type { Rate, Timer, Unsubscribe } from '@tminus/hooks';
import { onPageEvents, type Pacer } from '@tminus/hooks/internal';
import type { Scene, Shown } from '../screen/painter.js';

/**
 * Calls back at once, and then whenever a display changes. A watch has no ticks while the page is
 * hidden, so a timer on the clock then starts the watch again for each change.
 */
export function watchWhileHidden(
  source: NonNullable<Scene<Shown>['source']>,
  rate: Rate,
  lastsFor: (exact: Shown) => number,
  listener: () => void,
): Unsubscribe {
  let stopWatching: Unsubscribe | undefined;
  let nextChange: Timer | undefined;
  let isStopped = false;

  // A watch asks its pacer only while the time is moving.
  const pacer: Pacer<Shown> = {
    lastsFor(exact) {
      const wait = lastsFor(exact);
      nextChange?.cancel();
      nextChange = document.hidden ? source.clock.setTimer(wait, watch) : undefined;
      return wait;
    },
  };

  function unwatch(): void {
    stopWatching?.();
    nextChange?.cancel();
  }

  function watch(): void {
    unwatch();
    stopWatching = source.watch(rate, listener, undefined, pacer);
    // Starting a watch may complete the run, and its callback may remove the component.
    if (isStopped) unwatch();
    else listener();
  }

  const stopListening = onPageEvents(['visibilitychange'], watch);
  watch();
  return () => {
    isStopped = true;
    stopListening();
    unwatch();
  };
}
