import { expect, it } from 'vitest';
import { toMs } from './duration.js';

it.each([
  [1500, 1500],
  [-5, -5],
  [{ days: 1, hours: 1, minutes: 1, seconds: 1, milliseconds: 1 }, 90_061_001],
  [{ seconds: 1.1, minutes: undefined }, 1100],
  ['PT1M30S', 90_000],
  ['pt1.1s', 1100],
  ['P1W1DT1H', 8 * 86_400_000 + 3_600_000],
  ['PT0S', 0],
])('reads %j', (duration, ms) => {
  expect(toMs(duration)).toBe(ms);
});

it.each([
  NaN,
  Infinity,
  null,
  undefined,
  '',
  ' ',
  'P',
  'PT',
  'P1M',
  'P1Y',
  '5 minutes',
  '5000',
  {},
  { second: 5 },
  { seconds: NaN },
  new Date(5),
])('refuses %j', (duration) => {
  expect(() => toMs(duration, 'min')).toThrow(/^tminus: min cannot be .*: use milliseconds/);
});
