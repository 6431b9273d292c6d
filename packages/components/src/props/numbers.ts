import { badProp, orElse, type Slips } from './slips.js';

/** Reads a number, or text that is one. Nothing, or the `NaN` of `0 / 0`, is the fallback. */
export function readNumber(name: string, value: unknown, fallback: number, slips: Slips): number {
  if (value == null || Number.isNaN(value)) return fallback;
  const number = orElse([], () => Number(value), NaN);
  if (!Number.isNaN(number)) return number;
  slips.push(badProp(name, value, 'use a number'));
  return fallback;
}

/** Reads an amount that is finite and not negative. */
export function readSize(name: string, value: unknown, fallback: number, slips: Slips): number {
  const size = readNumber(name, value, fallback, slips);
  if (size >= 0 && size < Infinity) return size;
  slips.push(badProp(name, value, 'use 0 or more'));
  return fallback;
}
