import { badValue } from './internal/bad-value.js';

const CURVES = {
  linear: (t: number): number => t,
  'ease-in': (t: number): number => t ** 3,
  'ease-out': (t: number): number => 1 - (1 - t) ** 3,
  'ease-in-out': (t: number): number => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3),
};

/** The name of a cubic curve, or a function from time to progress, both from 0 to 1. */
export type Easing = keyof typeof CURVES | ((t: number) => number);

export function toCurve(easing: Easing = 'linear'): (t: number) => number {
  if (typeof easing === 'function') return easing;
  if (Object.hasOwn(CURVES, easing)) return CURVES[easing];
  throw badValue('easing', easing, `use a function or one of ${Object.keys(CURVES).join(', ')}`);
}
