import type { CountdownSnapshot, CountdownTimer, Rate, Unsubscribe } from '@tminus/hooks';
import { watchVisibility } from './visibility.js';

/** How often a widget that is out of sight is brought up to date, for screen readers and search. */
const OFF_SCREEN_MS = 10_000;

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

  function onChange(isNear: boolean, width?: number): void {
    stop?.();
    rate = rateAt(width);
    const isThrottled = !isNear && rate && !(+rate > OFF_SCREEN_MS);
    stop = isThrottled ? timer.watch(OFF_SCREEN_MS, refresh) : timer.watch(rate, show);
    refresh();
  }

  onChange(true);
  const unwatch = watchVisibility(element, { onChange, refresh });
  return () => {
    stop?.();
    unwatch?.();
    element.removeAttribute('data-urgent');
  };
}
