import type { CountdownSnapshot, CountdownTimer, Rate, Unsubscribe } from '@tminus/hooks';
import { watchVisibility } from './visibility.js';

/**
 * How often a widget that is out of sight is brought up to date, for screen readers and search.
 * A few seconds matter only near the end.
 */
const offScreenRate = (remaining: number): number => (Math.abs(remaining) > 60_000 ? 30_000 : 5000);

/** Anything that changes faster than every second frame may as well follow the display. */
export const toPaintRate = (ms: number): Rate => (ms < 34 ? 'frame' : ms);

/**
 * Paints a widget now and whenever its timer changes, without a React render.
 * @param rateAt The rate to paint at. It is given the element's width once that is known.
 * @param urgentAt The milliseconds left from which the element has `data-urgent`.
 */
export function follow(
  element: Element,
  timer: CountdownTimer,
  rateAt: (width?: number) => Rate,
  urgentAt: number,
  paint: (snapshot: CountdownSnapshot) => void,
): Unsubscribe {
  let rate = rateAt();
  let stop: Unsubscribe | undefined;

  function show(snapshot: CountdownSnapshot): void {
    const { status, isReady, remaining } = snapshot;
    const isUnderWay = isReady && (status === 'running' || status === 'paused');
    element.toggleAttribute('data-urgent', isUnderWay && remaining <= urgentAt);
    if (isReady) paint(snapshot);
  }

  const refresh = (): void => show(timer.read(rate));

  function watchSlowly(slowRate: number): Unsubscribe {
    return timer.watch(slowRate, ({ remaining }) => {
      if (offScreenRate(remaining) === slowRate) refresh();
      else onChange(false);
    });
  }

  function onChange(isNear: boolean, width?: number): void {
    stop?.();
    rate = rateAt(width);
    const snapshot = timer.read(rate);
    const slowRate = offScreenRate(snapshot.remaining);
    stop = isNear || !rate || +rate > slowRate ? timer.watch(rate, show) : watchSlowly(slowRate);
    show(snapshot);
  }

  onChange(true);
  const unwatch = watchVisibility(element, { onChange, refresh });
  return () => {
    stop?.();
    unwatch?.();
    element.removeAttribute('data-urgent');
  };
}
