import { ABSOLUTE, LOCAL, REFUSED } from '#test/spellings.js';
import { describe, expect, it, vi } from 'vitest';
import { toEpochMs } from './instant.js';

describe.each(['UTC', 'America/New_York', 'Europe/Paris', 'Asia/Kathmandu'])('in %s', (zone) => {
  it('reads each spelling with a zone as the same instant', () => {
    vi.stubEnv('TZ', zone);
    expect(ABSOLUTE.map(([text]) => [text, toEpochMs(text)])).toEqual(ABSOLUTE);
  });

  it('reads each spelling without one as local time', () => {
    vi.stubEnv('TZ', zone);
    expect(new Date(2030, 0).getTimezoneOffset() === 0).toBe(zone === 'UTC');
    for (const [text, fields] of LOCAL) expect(toEpochMs(text), text).toBe(+new Date(...fields));
  });

  it('finds 23 hours across a change to summer time', () => {
    vi.stubEnv('TZ', zone);
    expect(toEpochMs('2025-03-30T12:00+02:00') - toEpochMs('2025-03-29T12:00+01:00')).toBe(
      23 * 3_600_000,
    );
  });
});

it('reads numbers, dates and Temporal instants', () => {
  expect([5, new Date(5), { epochMilliseconds: 5 }].map((instant) => toEpochMs(instant))).toEqual([
    5, 5, 5,
  ]);
});

it.each(REFUSED)('refuses "%s", naming the option and the value', (text) => {
  expect(() => toEpochMs(text, 'to')).toThrow(`tminus: to cannot be "${text}"`);
});

it('says when day and month are ambiguous', () => {
  expect(() => toEpochMs('03/04/2030')).toThrow(/day and month are ambiguous/);
});

it.each([
  [new Date(NaN), 'Invalid Date'],
  [NaN, 'NaN'],
  [Infinity, 'Infinity'],
  [null, 'null'],
  [true, 'true'],
  [{ seconds: 1 }, '{"seconds":1}'],
  [`2030-01-02${' '.repeat(200)}`, '"2030-01-02'],
  [`1893553445000${' '.repeat(200)}`, '"1893553445000'],
])('refuses %s', (value, shown) => {
  expect(() => toEpochMs(value)).toThrow(`cannot be ${shown}`);
});
