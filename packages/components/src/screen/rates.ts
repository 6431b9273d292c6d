import type { Rate } from '@tminus/hooks';

const TWO_FRAMES_MS = 33;

/**
 * A ring is expensive to paint, so it skips every second frame if its tip moves under a pixel in
 * two.
 * @param step The time in which the tip moves half a pixel.
 */
export const toRingRate = (step: number): Rate =>
  2 * step > TWO_FRAMES_MS ? Math.max(step, TWO_FRAMES_MS) : 'frame';

/**
 * How often a widget that is out of sight updates, for screen readers and find in page. The period
 * is a tenth of the time that it shows, in whole seconds from 1 to 60.
 */
export function offscreenRate(rate: Rate, shown: number): Rate {
  const slow = Math.min(60, Math.floor(Math.abs(shown) / 10_000) || 1) * 1000;
  return rate === 'frame' || (rate !== null && rate < slow) ? slow : rate;
}

/** How often a timer that ignores pacers is read, so that urgency and rounding are at most this late. */
export const SLOWEST_PACED_RATE = 1000;

/** The milliseconds until a rising time reaches the next multiple of a rate. */
export const untilMultipleOf = (rate: number, time: number): number =>
  (Math.floor(time / rate) + 1) * rate - time;
