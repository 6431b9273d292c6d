import {
  createMessage,
  dateFns,
  dayjs,
  internationalized,
  luxon,
  moment,
  protobuf,
  Temporal,
} from '#test/date-libraries.js';
import { ABSOLUTE, LOCAL, REFUSED } from '#test/spellings.js';
import fc from 'fast-check';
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

const CHRISTMAS = Date.UTC(2030, 11, 25, 17);
const seconds = CHRISTMAS / 1000;

it.each([
  { seconds, nanoseconds: 999_999 },
  { _seconds: seconds, _nanoseconds: 0 },
  { seconds: String(seconds), nanos: 0 },
  { seconds },
  { toMillis: () => CHRISTMAS },
  { toDate: () => new Date(CHRISTMAS) },
  { $date: '2030-12-25T17:00:00Z' },
  { $date: { $numberLong: String(CHRISTMAS) } },
  { date: '2030-12-25 18:00:00.000000', timezone_type: 3, timezone: 'Europe/Paris' },
  BigInt(CHRISTMAS),
  dayjs(CHRISTMAS),
  moment(CHRISTMAS),
  protobuf.timestampFromMs(CHRISTMAS),
  { type: 'firestore/timestamp/1.0', seconds, nanoseconds: 0 },
  internationalized.parseZonedDateTime('2030-12-25T18:00[Europe/Paris]'),
  internationalized.parseDateTime('2030-12-25T12:00'),
  internationalized.toCalendar(
    internationalized.parseDateTime('2030-12-25T12:00'),
    new internationalized.BuddhistCalendar(),
  ),
  luxon.DateTime.fromMillis(CHRISTMAS, { zone: 'Asia/Tokyo' }),
  Temporal.Instant.fromEpochMilliseconds(CHRISTMAS),
  Temporal.ZonedDateTime.from('2030-12-25T18:00[Europe/Paris]'),
  Temporal.PlainDateTime.from('2030-12-25T12:00'),
])('reads the timestamp of a library or database, case %#', (instant) => {
  expect(toEpochMs(instant, { timeZone: 'America/New_York' })).toBe(CHRISTMAS);
});

it.each(['9999-12-31T00:00Z', 8.64e15, new Date(8.64e15)])('takes %s for never', (instant) => {
  expect(toEpochMs(instant)).toBe(+new Date(instant));
});

it.each([
  ['2030-12-25 12:00 CST', {}, /time zone CST is unknown or ambiguous/],
  ['2030-07-25 12:00 CET', {}, /time zone CET is unknown or ambiguous/],
  ['2030-12-25', { timeZone: 'BST' }, /timeZone cannot be "BST"/],
  ['2030-12-25 12:00 IST', {}, /time zone IST/],
  ['2030-12-25 12:00 Mars/Olympus', {}, /time zone MARS/],
  ['2030-12-25T12:00+15:00', {}, /time zone offset/],
  ['2030-12-25', { timeZone: 'CST' }, /timeZone cannot be "CST"/],
  ['2030-12-25', { dateOrder: 'ymd' }, /dateOrder cannot be "ymd"/],
  ['03/04/2030', {}, /set dateOrder/],
  ['25/12/2030', { dateOrder: 'mdy' }, /month 25 has no day 12: check dateOrder/],
  [new Date(CHRISTMAS).toLocaleString('th-TH'), {}, /another calendar/],
  [new Date(CHRISTMAS).toLocaleDateString('fa-u-nu-latn'), {}, /another calendar/],
  [{ date: '2030-12-25', time: '17:00', timezone: 'UTC' }, {}, /field "time" is not understood/],
  [{ seconds, milliseconds: 500 }, {}, /field "milliseconds"/],
  [{ year: 2030, month: 12, day: 25, seconds: 5, nanos: 1 }, {}, /field "year"/],
  ['12/25/30', {}, /four-digit year/],
  ['Dec 25 5pm', {}, /four-digit year/],
  ['2 marraskuuta 2031', {}, /"marraskuuta" is no month/],
  ['2030-12-25 17:00-19:00', {}, /range/],
  ['Dec 25, 2030 9:00-5:00', {}, /range/],
  ['Dec 25, 2030 13:00 am', {}, /no such time of day/],
  ['Dec 25, 2030 at midnight', {}, /00:00 or 24:00/],
  ['2030-12-25T17:00Z or later', {}, /"or later" is no time or zone/],
  ['20301225170000', {}, /run together/],
  [20301225170000, {}, /run together/],
  [CHRISTMAS * 1000, {}, /microseconds/],
  [
    BigInt(CHRISTMAS) * 1_000_000n,
    { name: 'end' },
    /end cannot be 1924448400000000000: .*nanoseconds/,
  ],
])('gives the cause for refusing %s', (instant, options, cause) => {
  expect(() => toEpochMs(instant, options)).toThrow(cause);
});

it('refuses a range of times, whatever its hours', () => {
  const hour = fc.nat(23);
  const clock = fc.constantFrom(
    (h) => `${h}:00`,
    (h) => `${String(h).padStart(2, '0')}:30`,
    (h) => `${h % 12 || 12}${h < 12 ? 'am' : ' p.m.'}`,
  );
  const around = fc.constantFrom(
    'Dec 25, 2030 _',
    '2030-12-25 _',
    '_ 25.12.2030',
    '2030-12-25 _ EST',
  );
  const dash = fc.constantFrom('-', '–', ' - ', ' to ');
  fc.assert(
    fc.property(hour, hour, clock, dash, around, (from, to, write, between, text) => {
      const range = text.replace('_', write(from) + between + write(to));
      expect(() => toEpochMs(range)).toThrow(/it is a range/);
    }),
  );
});

it.each([
  '2030-12-25T06:00-11:00',
  '2030-12-25 06:00:00-11:00',
  '2030-12-25 06:00:00-11',
  '2030-12-25 06:00-1100',
  'Dec 25, 2030 6:00 -11:00',
  '12/25/2030 6:00:00 AM -11:00',
  '17:00 UTC - 25-12-2030',
])('reads %j, which is no range', (text) => {
  expect(toEpochMs(text)).toBe(CHRISTMAS);
});

it('reads a day and a month in the order given', () => {
  const read = (dateOrder) => toEpochMs('03/04/2030', { dateOrder, timeZone: 'UTC' });
  expect([read('dmy'), read('mdy')]).toEqual([Date.UTC(2030, 3, 3), Date.UTC(2030, 2, 4)]);
});

it.each([
  'CET',
  'EST5EDT',
  'WET',
  'HST',
  'GB',
  'GB-Eire',
  'NZ-CHAT',
  'W-SU',
  'Cuba',
  'PRC',
  'GMT0',
])('takes the IANA name %s, as an option and in brackets', (timeZone) => {
  const wall = '2030-07-01T12:00';
  const expected = Temporal.PlainDateTime.from(wall).toZonedDateTime(timeZone).epochMilliseconds;
  expect([toEpochMs(wall, { timeZone }), toEpochMs(`${wall}[${timeZone}]`)]).toEqual([
    expected,
    expected,
  ]);
});

it('agrees with Temporal around the clock changes of many zones', () => {
  const zones = Intl.supportedValuesOf('timeZone').filter((_, index) => index % 8 === 0);
  let compared = 0;
  for (const timeZone of [
    ...zones,
    'Australia/Lord_Howe',
    'Pacific/Apia',
    'Africa/Casablanca',
    'Etc/GMT+5',
  ]) {
    let change = Temporal.ZonedDateTime.from({ year: 2011, month: 6, day: 1, timeZone });
    for (let count = 0; count < 3; count++) {
      change = change.getTimeZoneTransition(count ? 'next' : 'previous') ?? change;
      for (const minutes of [-1441, -61, -30, -1, 0, 1, 30, 60, 61]) {
        const wall = change.toPlainDateTime().add({ minutes });
        const expected = wall.toZonedDateTime(timeZone).epochMilliseconds;
        expect(
          [toEpochMs(`${wall}`, { timeZone }), toEpochMs(`${wall}[${timeZone}]`)],
          `${wall} ${timeZone}`,
        ).toEqual([expected, expected]);
        compared++;
      }
    }
  }
  expect(compared).toBeGreaterThan(1000);
}, 30_000);

describe('any instant', () => {
  const PATTERNS = [
    "yyyy-MM-dd'T'HH:mm:ssXXX",
    "yyyyMMdd'T'HHmmssXX",
    'yyyy/M/d H:mm:ss',
    'yyyy年M月d日 H時mm分ss秒',
    "EEEE, MMMM do, yyyy 'at' h:mm:ss aaaa",
    "h:mm:ssaaa 'on' EEE do 'of' MMM yyyy",
    'EEE MMM d HH:mm:ss xx yyyy',
    'dd-MMM-yyyy HH:mm:ss.SSSSSS',
    'd.M.yyyy, HH.mm.ss OOOO',
  ];
  const time = fc.integer({ min: 1e8, max: 4e9 }).map((whole) => whole * 1000);
  const spelling = fc
    .tuple(time, fc.constantFrom(...PATTERNS))
    .map(([ms, pattern]) => ({ ms, text: dateFns.format(ms, pattern) }));

  it('reads back from each form', () => {
    vi.stubEnv('TZ', 'Asia/Kolkata');
    fc.assert(
      fc.property(spelling, ({ ms, text }) => toEpochMs(text, { dateOrder: 'dmy' }) === ms),
      { numRuns: 1000 },
    );
  });

  it('is read or refused when its spelling is damaged, and throws nothing else', () => {
    const damage = fc.string({ unit: fc.constantFrom(...'0919:-+/.,[( tzpé'), maxLength: 3 });
    const property = fc.property(
      spelling,
      fc.nat(45),
      fc.nat(3),
      damage,
      ({ text }, at, cut, put) => {
        try {
          expect(toEpochMs(text.slice(0, at) + put + text.slice(at + cut))).toSatisfy(
            Number.isFinite,
          );
        } catch (error) {
          expect(String(error)).toMatch(/^RangeError: tminus: instant cannot be/);
        }
      },
    );
    fc.assert(property, { numRuns: 2000 });
  });
});

it.each([
  ['luxon', luxon.Duration.fromObject({ days: 200 })],
  ['dayjs', dayjs.duration(200, 'days')],
  ['moment', moment.duration(200, 'days')],
  ['Temporal', Temporal.Duration.from({ seconds: 200 * 86_400 })],
  ['protobuf-es', createMessage(protobuf.DurationSchema, { seconds: 200n * 86_400n })],
])('refuses a duration of %s as that', (_, duration) => {
  expect(() => toEpochMs(duration)).toThrow('it is a duration');
});
