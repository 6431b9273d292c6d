import { toPeriod, type Duration } from '../../time/duration.js';

/** How often a display updates: a duration, every frame, or (`null`) only when its state changes. */
export type Interval = Duration | 'frame' | null;

/** An interval once it has been read. */
export type Rate = number | 'frame' | null;

export const DEFAULT_RATE = 1000;

export const toRate = (interval: Interval = DEFAULT_RATE): Rate =>
  interval === null || interval === 'frame' ? interval : toPeriod(interval, 'interval');

/** The milliseconds that values are rounded to at a rate. */
export const stepOf = (rate: Rate): number => (typeof rate === 'number' ? rate : 1);

/** Anything that changes faster than every second frame may as well follow the display. */
export const toPaintRate = (ms: number): number | 'frame' => (ms < 34 ? 'frame' : ms);
