import {
  createMessage,
  dateFns,
  dayjs,
  luxon,
  moment,
  protobuf,
  Temporal,
} from '#test/date-libraries.js';
import fc from 'fast-check';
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
  ['90s', 90_000],
  ['3.5s', 3500],
  ['7m30s', 450_000],
  ['1h 30m', 5_400_000],
  ['1H30M', 5_400_000],
  ['2 days', 172_800_000],
  ['500ms', 500],
  ['1500µs', 1.5],
  ['5 minutes', 300_000],
  ['5-minute', 300_000],
  ['1 hr., 2 mins and 3 secs', 3_723_000],
  ['１ｈ', 3_600_000],
  ['-1h30m0s', -5_400_000],
  ['01:30:00', 5_400_000],
  ['100:00:00', 360_000_000],
  ['1.02:03:04', 93_784_000],
  ['-1.02:03:04.5000000', -93_784_500],
  ['1 day, 2:03:04', 93_784_000],
  ['-1 day, 23:59:55', -5000],
  ['0 years 0 mons 1 day 02:03:04', 93_784_000],
  ['-1 days -01:00:00', -90_000_000],
  ['P0Y0M0DT0H5M0S', 300_000],
  ['PT0,5S', 500],
  ['-PT5M', -300_000],
  ['PT-1H-30M', -5_400_000],
  ['PT-1H30M', -1_800_000],
  [{ years: 0, months: 0, minutes: 5 }, 300_000],
  [{ weeks: 1 }, 604_800_000],
  [{ seconds: '3', nanos: 500_000_000 }, 3500],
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
  '-01 02:00:00.000000',
  '5000',
  {},
  { second: 5 },
  { seconds: NaN },
  new Date(5),
])('refuses %j', (duration) => {
  expect(() => toMs(duration, 'min')).toThrow(/^tminus: min cannot be .*: use milliseconds/);
});

it.each([
  ['05:00', /minutes or hours/],
  ['90', /names no unit/],
  ['1h30', /"30" is no number with a unit/],
  ['1,5h', /has a comma/],
  ['5 mints', /"mints" is no unit/],
  ['5m ago', /"ago" is no number/],
  ['5M', /minutes or months/],
  ['01:60:00', /no number with a unit/],
  ['1 month', /months have no fixed length/],
  [{ years: 1 }, /years have no fixed length/],
  [{ second: 5 }, /"second" is no unit/],
  [dayjs.duration(1, 'month'), /months have no fixed length/],
  [dayjs.duration({ months: 1, days: 1 }), /months have no fixed length/],
  [dayjs.duration({ years: 1 }), /years have no fixed length/],
  [moment.duration({ months: 1, days: 1 }), /months have no fixed length/],
  [moment.duration({ years: 1, hours: 1 }), /years have no fixed length/],
  [`${'1s'.repeat(101)}`, /too long/],
])('gives the cause for refusing %j', (duration, cause) => {
  expect(() => toMs(duration)).toThrow(cause);
});

it.each(['5m-10m', '5-10m', '5 min – 10 min', '30s to 1m', '1h-90m', '5m -10m', '1:00:00-2:00:00'])(
  'refuses %j as a range',
  (text) => expect(() => toMs(text)).toThrow(/it is a range/),
);

it.each([
  ['PT1H-30M', 1_800_000],
  ['1 day -02:00:00', 79_200_000],
  ['1h -30m', 1_800_000],
])('reads the negative term of %j', (text, ms) => {
  expect(toMs(text)).toBe(ms);
});

it('reads the durations of the date libraries', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 * 86_400 }), (seconds) => {
      const ms = seconds * 1000;
      const durations = [
        dayjs.duration(ms),
        moment.duration(ms),
        createMessage(protobuf.DurationSchema, { seconds: BigInt(seconds) }),
        luxon.Duration.fromMillis(ms),
        luxon.Duration.fromMillis(ms).rescale().toHuman(),
        Temporal.Duration.from({ seconds }).round({ largestUnit: 'days' }),
        dateFns.intervalToDuration({
          start: new Date(2030, 0, 1),
          end: +new Date(2030, 0, 1) + ms,
        }),
      ];
      expect(durations.map((duration) => toMs(duration))).toEqual(durations.map(() => ms));
    }),
  );
});

it.each([31, 45, 365, 400, 730])('reads %i days, though dayjs makes months of them', (days) => {
  for (const library of [dayjs, moment])
    expect(toMs(library.duration(days, 'days'))).toBe(days * 86_400_000);
});

it.each([1, 50, -1, 500])("reads luxon's difference of %i ms in any unit", (ms) => {
  const start = luxon.DateTime.fromMillis(2e12, { zone: 'UTC' });
  for (const unit of ['weeks', 'days', 'hours', 'minutes'])
    expect(toMs(start.plus(ms).diff(start, unit))).toBe(ms);
});

it.each([
  ['1 02:03:04', 93_784_000],
  ['12 00:00:00.500000', 1_036_800_500],
  ['-1 23:59:55', -5000],
])("reads Django's %j", (text, ms) => {
  expect(toMs(text)).toBe(ms);
});

it("reads protobuf-es's duration, and refuses its timestamp", () => {
  const duration = createMessage(protobuf.DurationSchema, { seconds: -90n, nanos: -5e8 });
  expect(toMs(duration)).toBe(-90_500);
  expect(() => toMs(protobuf.timestampFromMs(2e12))).toThrow(/is no unit/);
});

it('reads or refuses any text, and throws nothing else', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0159.:,-+ PTDHMSdhmsy'), maxLength: 14 });
  fc.assert(
    fc.property(text, (duration) => {
      try {
        expect(toMs(duration)).toSatisfy(Number.isFinite);
      } catch (error) {
        expect(String(error)).toMatch(/^RangeError: tminus: duration cannot be/);
      }
    }),
    { numRuns: 2000 },
  );
});

it.each(['1M', '1M 2d', '2d 1M', '1.5M', '1M2d', '1 M', '２Ｍ', '1M 2d 3h 4m 5s'])(
  'refuses %s, whose M may be months',
  (text) => expect(() => toMs(text)).toThrow('minutes or months'),
);

it.each(['1H 30M', '90M 0S', 'PT90M', '90MIN', '90 Minutes', '90m'])(
  'reads the minutes of %s',
  (text) => expect(toMs(text)).toBe(5_400_000),
);

it('reads full-width digits in an object', () => {
  expect(toMs({ minutes: '９０' })).toBe(5_400_000);
});

it.each([new Date(), dayjs(), moment(), luxon.DateTime.now(), Temporal.Now.instant()])(
  'says that a date is no duration, case %#',
  (date) => {
    expect(() => toMs(date)).toThrow('it is a date');
  },
);
