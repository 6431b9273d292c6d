import type { CountdownSnapshot, CountdownTimer, Rate, Unsubscribe } from '@tminus/hooks';
import { watchVisibility, type Sight } from './visibility.js';

/**
 * How often a widget that is out of sight is brought up to date, for screen readers and search: in
 * a tenth of the time left, as whole seconds from 1 to 60.
 */
const offScreenRate = (remaining: number): number =>
  Math.min(60, Math.floor(Math.abs(remaining) / 10_000) || 1) * 1000;

/** Anything that changes faster than every second frame may as well follow the display. */
export const toPaintRate = (ms: number): Rate => (ms < 34 ? 'frame' : ms);

/**
 * Paints a widget now and whenever its timer changes, without a React render.
 * @param rateAt The rate to paint at. It is given the element's width once that is known.
 * @param urgentAt The milliseconds left from which the element has `data-urgent`.
 * @param paint With `isRevealed`, what it shows is old and is about to be seen or printed.
 */
export function follow(
  element: Element,
  timer: CountdownTimer,
  rateAt: (width?: number) => Rate,
  urgentAt: number,
  paint: (snapshot: CountdownSnapshot, isRevealed?: boolean) => void,
): Unsubscribe {
  let stop: Unsubscribe | undefined;
  let sight: Sight | undefined;

  function show(snapshot: CountdownSnapshot, isRevealed?: boolean): void {
    const { status, isReady, remaining } = snapshot;
    const isUnderWay = isReady && (status === 'running' || status === 'paused');
    element.toggleAttribute('data-urgent', isUnderWay && remaining <= urgentAt);
    if (isReady) paint(snapshot, isRevealed);
  }

  function refresh(isRevealed?: boolean): void {
    stop?.();
    const rate = rateAt(sight || undefined);
    const snapshot = timer.read(rate);
    const slowRate = offScreenRate(snapshot.remaining);
    const isSlowed = sight === false && rate && (rate === 'frame' || rate < slowRate);
    stop = isSlowed ? timer.watch(slowRate, () => refresh()) : timer.watch(rate, show);
    show(snapshot, isRevealed);
  }

  refresh();
  const unwatch = watchVisibility(element, (next) => {
    const previous = sight;
    sight = next;
    if (next !== previous) refresh(previous === false);
  });
  return () => {
    stop?.();
    unwatch?.();
    element.toggleAttribute('data-urgent', false);
  };
}
