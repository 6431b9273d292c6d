import type { Rate } from '@tminus/hooks';

/** Anything that changes faster than every second frame may as well follow the display. */
export const toPaintRate = (ms: number): Rate => (ms < 34 ? 'frame' : ms);

/**
 * How often a widget that is out of sight is brought up to date, for screen readers and search: in
 * a tenth of the time that it shows, as whole seconds from 1 to 60.
 */
export function slowed(rate: Rate, shown: number): Rate {
  const slow = Math.min(60, Math.floor(Math.abs(shown) / 10_000) || 1) * 1000;
  return rate === 'frame' || (rate !== null && rate < slow) ? slow : rate;
}
