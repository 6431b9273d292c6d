import { logged } from '#test/index.js';
import { describe, expect, it } from 'vitest';
import { formatDuration, formatResolution } from './format-duration.js';

const DAY = 86_400_000;

it.each([
  [245_000, {}, '04:05'],
  [11_045_000, {}, '03:04:05'],
  [2 * DAY + 11_045_000, {}, '2d 03:04:05'],
  [DAY, {}, '1d 00:00:00'],
  [1108 * DAY, {}, '1108d 00:00:00'],
  [3_599_001, {}, '01:00:00'],
  [1, {}, '00:01'],
  [999, { rounding: 'down' }, '00:00'],
  [1499, { rounding: 'nearest' }, '00:01'],
  [-83_000, {}, '-01:23'],
  [-400, {}, '00:00'],
  [179_500, { format: 'm:ss' }, '3:00'],
  [{ minutes: 90 }, { format: 'mm:ss' }, '90:00'],
  [2 * DAY, { format: 'd [Days]' }, '2 Days'],
  [DAY + 60_000, { format: 'HH:mm' }, '24:01'],
  [DAY + 3_660_000, { format: 'D[d] m[m]' }, '1d 61m'],
  [1234, { format: 's.S' }, '1.3'],
  [1034, { format: 's.SS', rounding: 'down' }, '1.03'],
  [61_005, { format: 'm:ss.SSS' }, '1:01.005'],
  [65_000, { format: 'm分s秒' }, '1分5秒'],
  [65_000, { locale: 'ar-EG' }, '٠١:٠٥'],
  [65_000, { format: '[1] m', locale: 'ar-EG' }, '1 ٢'],
  [3_605_000, { format: 'long' }, '1 hour, 5 seconds'],
  [65_000, { format: 'short' }, '1 min, 5 sec'],
  [65_000, { format: 'narrow' }, '1m 5s'],
  [0, { format: 'long' }, '0 seconds'],
])('writes %j with %j as %s', (ms, options, text) => {
  expect(formatDuration(ms, options)).toBe(text);
});

it('uses the plural forms of the locale', () => {
  const words = [1, 2, 5, 21].map((seconds) =>
    formatDuration({ seconds }, { format: 'long', locale: 'ru' }),
  );
  expect(words).toEqual(['1 секунда', '2 секунды', '5 секунд', '21 секунда']);
});

it('refuses what would put nonsense on the screen', () => {
  expect(() => formatDuration(NaN)).toThrow(/NaN/);
  expect(() => formatDuration(1, { format: 'MM:ss' })).toThrow(/"MM" is not d, h, m, s or S/);
  expect(() => formatDuration(1, { format: '[soon]' })).toThrow(/format cannot be/);
});

it('knows how often a format changes', () => {
  expect(['auto', 'long', 'h:mm', 's.S', 'd [s]'].map(formatResolution)).toEqual([
    1000,
    1000,
    60_000,
    100,
    DAY,
  ]);
});

it.each([
  ["HH 'h' mm 'm'", [expect.stringContaining('write [h]')]],
  ['hh:mm:SS', [expect.stringContaining('seconds are ss')]],
  ['m\'ss"', []],
  ["m'ss''", []],
  ["s.SS ['s']", []],
])("warns once if %s has another library's habit", (format, warnings) => {
  for (const ms of [1000, 2000]) formatDuration(ms, { format });
  expect(logged('warn')).toEqual(warnings);
});

it('refuses a pattern of over 1,000 characters', () => {
  expect(() => formatDuration(1, { format: 'h:m '.repeat(10_000) })).toThrow(
    /at most 1000 characters/,
  );
});

it.each([
  ['1h 59m', { format: 'long', maxUnits: 1 }, '1 hour'],
  ['1h 59m 59.5s', { format: 'long', maxUnits: 1 }, '2 hours'],
  ['2d 3h 4m', { format: 'narrow', maxUnits: 2 }, '2d 3h'],
  ['2d 4m', { format: 'long', maxUnits: 2 }, '2 days'],
  [0, { format: 'long', maxUnits: 1 }, '0 seconds'],
  ['3d 23h', { format: 'relative' }, 'in 3 days'],
  ['1d', { format: 'relative' }, 'in 1 day'],
  ['-5m 30s', { format: 'relative' }, '5 minutes ago'],
  [0, { format: 'relative' }, 'in 0 seconds'],
  ['2h', { format: 'relative', locale: 'de' }, 'in 2 Stunden'],
])('writes %s with %j as %s', (duration, options, text) => {
  expect(formatDuration(duration, options)).toBe(text);
});

it.each([0, 1.5, '2'])('refuses %j as maxUnits', (maxUnits) => {
  expect(() => formatDuration(1, { format: 'long', maxUnits })).toThrow(/maxUnits cannot be/);
});

describe('a list of formats', () => {
  const AGE = [
    { below: '1m', format: 's[s]' },
    { below: '1h', format: 'm[m]' },
    { format: 'h[h]' },
  ];
  const PLAYER = [{ below: '1h', format: 'm:ss' }, { format: 'h:mm:ss' }];
  const WORDS = [
    { below: '1h', format: 'short', maxUnits: 2 },
    { below: '1d', format: 'long' },
  ];

  it.each([
    [59_000, { format: AGE }, '59s'],
    [59_001, { format: AGE }, '1m'],
    [59_999, { format: AGE, rounding: 'down' }, '59s'],
    [59_500, { format: AGE, rounding: 'nearest' }, '1m'],
    ['59m', { format: AGE }, '59m'],
    ['59m 1ms', { format: AGE }, '1h'],
    ['-90s', { format: AGE }, '-1m'],
    [0, { format: AGE, locale: 'ar-EG' }, '٠s'],
    [3_599_000, { format: PLAYER }, '59:59'],
    [3_599_001, { format: PLAYER }, '1:00:00'],
    ['5m 3s', { format: WORDS, maxUnits: 1 }, '5 min, 3 sec'],
    ['2d 5m', { format: WORDS, maxUnits: 1 }, '2 days'],
  ])('writes %j with %j as %s', (duration, options, expected) => {
    expect(formatDuration(duration, options)).toBe(expected);
  });

  it('has the resolution of its finest entry', () => {
    expect(formatResolution([{ below: '1s', format: 'h' }, { format: 's.S' }])).toBe(100);
  });

  it.each([
    [[], /format cannot be \[\]: .*list of { below, format }/],
    [['mm:ss'], /format cannot .*list of { below, format }/],
    [[null], /format cannot .*list of { below, format }/],
    [{ format: 's' }, /format cannot .*list of { below, format }/],
    [[{ format: 's' }, { format: 'm' }], /format\[0\].below cannot be undefined/],
    [
      [
        { below: '1m', format: 's' },
        { below: 'soon', format: 'm' },
      ],
      /format\[1\].below cannot be "soon"/,
    ],
    [[{ below: '1m', format: 's' }, { format: 'x' }], /format cannot be "x"/],
    [[{ format: 'long', maxUnits: 0 }], /maxUnits cannot be 0/],
  ])('refuses %j, whichever entry would apply', (format, message) => {
    expect(() => formatDuration(0, { format })).toThrow(message);
  });
});

it.each([
  ['Dd Hh', /used twice.*d\[d\] h\[h\]/],
  ['mm:ss:ms', /used twice.*SSS/],
  ['mm:ss.sss', /used twice.*SSS/],
  ['s[s] S[ms]', /S is tenths/],
  ['hh\\:mm', /backslash/],
  ['%H:%m', /no %/],
  ['{m}:{ss}', /no braces/],
  ['m"m"', /write \[m\]/],
])('warns once of %s, which means something else in another library', (format, advice) => {
  for (const ms of [7013, 9000]) formatDuration(ms, { format });
  expect(logged('warn')).toEqual([expect.stringMatching(advice)]);
});

it.each([
  ['[Left:] m:ss', 'Left: -0:42'],
  [`m'ss"`, `-0'42"`],
  ['s[s] SSS[ms]', '-42s 000ms'],
])('puts the sign of %s before its first number', (format, text) => {
  expect(formatDuration(-42_000, { format })).toBe(text);
});

it.each([
  [
    [{ below: '1h', format: 'm' }, { below: '1m', format: 's' }, { format: 'h' }],
    /\[1\]\.below.*order/,
  ],
  [
    [
      { below: '1h', format: 'm' },
      { below: '1m', format: 's' },
    ],
    /\[1\]\.below.*order/,
  ],
  [[{ bellow: '1m', format: 's' }, { format: 'h' }], /format\[0\] cannot be {"bellow"/],
  [
    [
      { below: '1m', format: 's' },
      { format: 'long', maxUnit: 1 },
    ],
    /format\[1\] cannot be/,
  ],
  [[{ below: '1m', fromat: 's' }, { format: 'h' }], /format\[0\] cannot be/],
])('names the entry that is wrong in %j', (format, message) => {
  expect(() => formatDuration(5000, { format })).toThrow(message);
});

it("lets an entry carry a key of the app's own", () => {
  expect(formatDuration(5000, { format: [{ id: 1, format: 's' }] })).toBe('5');
});
