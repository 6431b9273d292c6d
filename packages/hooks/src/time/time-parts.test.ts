import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatDuration, formatRelativeTime, timeParts } from '../core.js';
import { readSplit } from './internal/split-options.js';
import { nextChange, splitTime, UNIT_MS } from './internal/split.js';

const write = (parts) => parts.map(({ unit, value }) => `${value} ${unit}`).join(', ');

it.each([
  ['1d 2h 3m 4s', {}, '1 days, 2 hours, 3 minutes, 4 seconds'],
  [-61_500, {}, '0 days, 0 hours, 1 minutes, 1 seconds'],
  ['2d', { units: ['minutes', 'hours'] }, '48 hours, 0 minutes'],
  ['1d 1s', { maxUnits: 2 }, '1 days, 0 hours'],
  ['1d 1s', { maxUnits: 2, rounding: 'up' }, '1 days, 1 hours'],
  ['9s', { maxUnits: 2 }, '0 minutes, 9 seconds'],
  ['9s', { maxUnits: 2, hideLeadingZeros: true }, '9 seconds'],
  [0, { hideLeadingZeros: true }, '0 seconds'],
  ['23h 59m 30s', { maxUnits: 2, rounding: 'up' }, '1 days, 0 hours'],
  ['7h 59m 59s', { maxUnits: 1, rounding: 'nearest' }, '8 hours'],
  ['7h 59m 59s', { maxUnits: 1 }, '7 hours'],
  [59_500, { maxUnits: 1 }, '1 minutes'],
  [59_500, { maxUnits: 1, rounding: 'down' }, '59 seconds'],
  ['15d', { units: ['weeks', 'days'] }, '2 weeks, 1 days'],
  [9501, { units: ['seconds', 'tenths'] }, '9 seconds, 6 tenths'],
  [9501, { units: ['seconds', 'hundredths'], rounding: 'down' }, '9 seconds, 50 hundredths'],
])('splits %j with %j', (duration, options, expected) => {
  expect(write(timeParts(duration, options))).toBe(expected);
});

describe.each([timeParts, formatDuration])('%o', (use) => {
  it.each([
    [{ units: ['months'] }, /units cannot be \["months"\]: years and months need a date/],
    [{ units: ['day'] }, /units cannot be \["day"\]: use some of years/],
    [{ units: [] }, /units cannot be \[\]/],
    [{ units: ['tenths', 'hundredths'] }, /units .* not both/],
    [{ maxUnits: 0 }, /maxUnits cannot be 0/],
    [{ rounding: 'ceil' }, /rounding cannot be "ceil": use up, down or nearest/],
  ])('refuses %j', (options, message) => expect(() => use(1000, options)).toThrow(message));
});

it.each([
  ['7h 59m 59s', { format: 'narrow', maxUnits: 1, rounding: 'nearest' }, '8h'],
  ['13d 1s', { format: 'long', maxUnits: 1, rounding: 'up' }, '14 days'],
  ['13d 1s', { format: 'relative', rounding: 'up' }, 'in 14 days'],
  ['13d 1s', { format: 'long', units: ['weeks', 'days'] }, '2 weeks'],
  [0, { format: 'long', units: ['days', 'hours'] }, '0 hours'],
  [69_500, { format: 'long', units: ['minutes', 'seconds', 'tenths'] }, '1 minute, 9.5 seconds'],
  [9000, { format: 'narrow', units: ['seconds', 'hundredths'] }, '9.00s'],
  ['90m', { format: 'mm:ss', units: ['days'] }, '90:00'],
  ['90m', { format: write, maxUnits: 2 }, '1 hours, 30 minutes'],
  ['-90m', { format: (_, ms) => String(ms), maxUnits: 1 }, '-3600000'],
  ['5s', { format: [{ below: '1m', format: () => 'soon' }, { format: 'm' }] }, 'soon'],
])('writes %j with %j', (duration, options, expected) => {
  expect(formatDuration(duration, options)).toBe(expected);
});

it('refuses a format function that gives no text', () => {
  expect(() => formatDuration(1, { format: () => {} })).toThrow(/format .* returns undefined/);
});

it.each([
  ['2030-01-01T11:55Z', {}, '-5 minutes'],
  ['2030-01-01T11:59:30Z', {}, '0 seconds'],
  ['2030-03-02T12:00Z', {}, '2 months'],
  ['2030-01-01T01:00Z', { precision: 'day' }, '0 days'],
  ['2030-03-02T12:00Z', { threshold: '1d' }, 'Mar 2, 2030'],
])('gives a relative format function the part for %s with %j', (date, options, expected) => {
  const format = ({ unit, value }) => `${Object.is(value, -0) ? '-0' : value} ${unit}`;
  const now = '2030-01-01T12:00Z';
  expect(formatRelativeTime(date, { now, timeZone: 'UTC', format, ...options })).toBe(expected);
});

describe('any split', () => {
  const options = fc.record({
    units: fc.subarray(Object.keys(UNIT_MS).slice(0, -1), { minLength: 1 }),
    maxUnits: fc.constantFrom(undefined, 1, 2, 3),
    rounding: fc.constantFrom(undefined, 'up', 'down', 'nearest'),
  });
  /** A time close to a whole or half count of some unit, where mistakes would be. */
  const time = fc
    .tuple(fc.constantFrom(...Object.values(UNIT_MS)), fc.integer({ min: -5, max: 62 }))
    .chain(([size, halves]) =>
      fc.constantFrom(-1001, -1000, -1, 0, 1, 999).map((offset) => (size * halves) / 2 + offset),
    );
  const moment = fc
    .record({ time, isSpent: fc.boolean(), origin: fc.integer({ min: 0, max: 40_000 }) })
    .map(({ time, isSpent, origin }) => ({
      time: isSpent ? Math.abs(time) : time,
      isSpent,
      origin: Date.UTC(2027, 0) + origin * 3_600_000,
    }));
  const forAll = (check) =>
    fc.assert(
      fc.property(options, moment, (options, moment) => check(readSplit(options, []), moment)),
      { numRuns: 3000 },
    );

  it('knows to the millisecond when its parts change, and they move with the timer', () =>
    forAll((split, moment) => {
      const at = (time) => splitTime({ ...moment, time }, split);
      const step = moment.isSpent ? 1 : -1;
      const change = nextChange(moment, split);
      expect((change - moment.time) * step).toBeGreaterThan(0);
      expect(at(change - step)).toEqual(at(moment.time));
      expect((at(change).ms - at(moment.time).ms) * step).toBeGreaterThan(0);
    }));

  it('never fills a larger unit with a smaller one, and adds up to its milliseconds', () =>
    forAll((split, moment) => {
      const { parts, ms } = splitTime(moment, split);
      for (const [index, { unit, value }] of parts.entries()) {
        const above = parts[index - 1]?.unit;
        // A month or a year in which the clocks go back is an hour longer.
        const slack = /months|years/.test(above) ? 3_600_000 : 0;
        if (above) expect(value * UNIT_MS[unit]).toBeLessThan(UNIT_MS[above] + slack);
      }
      const sum = parts.reduce((sum, { unit, value }) => sum + value * UNIT_MS[unit], 0);
      if (!/months|years/.test(split.units[0])) expect(sum).toBe(Math.abs(ms));
    }));
});
