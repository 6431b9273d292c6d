import { badValue } from './bad-value.js';
import { localDigits } from './intl.js';
import { warnOfHabits } from './pattern-habits.js';
import { DAY, HOUR, MINUTE, SECOND } from '../units.js';

declare const process: { env: { NODE_ENV?: string } };

const MAX_LENGTH = 1000;
const TOKEN = /\[([^\]]*)\]|([a-zA-Z])\2*/g;
const LETTER_MS: Record<string, number> = {
  d: DAY,
  D: DAY,
  h: HOUR,
  H: HOUR,
  m: MINUTE,
  s: SECOND,
};

/** `S`, `SS` and `SSS` are tenths, hundredths and thousandths of a second. */
function unitOf(token: string, pattern: string): number {
  const unit = /^S{1,3}$/.test(token) ? SECOND / 10 ** token.length : LETTER_MS[token[0]!];
  if (!unit)
    throw badValue('format', pattern, `"${token}" is not d, h, m, s or S; put text in [ ]`);
  return unit;
}

/** The sizes of the units that a pattern shows, in milliseconds. */
export function unitsOfPattern(pattern: string): number[] {
  if (pattern.length > MAX_LENGTH)
    throw badValue('format', pattern, `use at most ${MAX_LENGTH} characters`);
  const tokens = [...pattern.matchAll(TOKEN)].filter(([, , letter]) => letter);
  const units = [...new Set(tokens.map(([token]) => unitOf(token, pattern)))];
  if (!units.length) throw badValue('format', pattern, 'use d, h, m, s or S');
  try {
    if (process.env.NODE_ENV !== 'production') warnOfHabits(pattern);
  } catch {
    // Without a bundler there is no `process`.
  }
  return units;
}

/** Fills in a pattern. The largest unit takes the overflow, and the first number takes the sign. */
export function fillPattern(pattern: string, ms: number, locale: string): string {
  const units = unitsOfPattern(pattern);
  let sign = ms < 0 ? '-' : '';
  return pattern.replace(TOKEN, (token, literal?: string) => {
    if (literal !== undefined) return literal;
    const unit = unitOf(token, pattern);
    const nextLarger = Math.min(...units.filter((other) => other > unit));
    const count = Math.floor((Math.abs(ms) % nextLarger) / unit);
    const text = sign + localDigits(String(count).padStart(token.length, '0'), locale);
    sign = '';
    return text;
  });
}
