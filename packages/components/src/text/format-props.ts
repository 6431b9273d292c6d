import { formatResolution, toMs } from '@tminus/hooks';
import type { DurationFormat, Interval, Rate } from '@tminus/hooks';
import { badProp, orElse, type Slips } from '../props/slips.js';
import { toPaintRate } from '../screen/rates.js';

export interface FormatProps {
  /**
   * As in `formatDuration`. The text updates as often as its smallest unit changes.
   * @default 'auto'
   */
  format?: DurationFormat;
  interval?: Interval;
}

export interface Writing {
  format: DurationFormat;
  /** The given interval, else the one that the format needs. */
  rate: Rate;
}

function toRate(interval: Interval): Rate {
  if (interval === null || interval === 'frame') return interval;
  const ms = toMs(interval, 'interval');
  if (ms <= 0) throw badProp('interval', interval, 'use more than 0');
  return ms;
}

function toWriting(format: DurationFormat): Writing {
  return { format, rate: toPaintRate(formatResolution(format)) };
}

export function readWriting({ format, interval }: FormatProps, slips: Slips): Writing {
  const writing = orElse(slips, () => toWriting(format ?? 'auto'), { format: 'auto', rate: 1000 });
  if (interval === undefined) return writing;
  return { ...writing, rate: orElse(slips, () => toRate(interval), writing.rate) };
}

/** Digits stay left to right inside right-to-left text. Words run as their language does. */
export function directionOf(format: DurationFormat): 'ltr' | 'rtl' | undefined {
  if (/^(long|short|narrow)$/.test(format)) return;
  return /[\u0590-\u08ff]/.test(format) ? 'rtl' : 'ltr';
}
