import { toLength } from '../../time/duration.js';
import { toCurve } from '../../time/easing.js';
import { badValue, toTimes } from '../../time/internal/bad-value.js';
import type { AnimationOptions } from './types.js';

/** The values at the two ends of a pass. */
export interface Track {
  from: number;
  to: number;
}

/** An animation's options once they have been read. */
export interface Setting extends Track {
  length: number;
  passes: number;
  curve: (t: number) => number;
}

export function finite(value: number, name: string): number {
  if (!Number.isFinite(value)) throw badValue(name, value, 'use a finite number');
  return value;
}

export const readSetting = (options: AnimationOptions): Setting => ({
  from: finite(options.from ?? 0, 'from'),
  to: finite(options.to === undefined ? 1 : options.to, 'to'),
  length: toLength(options.duration ?? 1000, 'duration'),
  passes: toTimes(options.repeat, 'repeat'),
  curve: toCurve(options.easing ?? undefined),
});

/** The value at a point of a pass. The ends are exact, whatever the curve. */
export const valueAt = (t: number, { from, to }: Track, curve: Setting['curve']): number =>
  t <= 0 ? from : t >= 1 ? to : from + (to - from) * curve(t);
