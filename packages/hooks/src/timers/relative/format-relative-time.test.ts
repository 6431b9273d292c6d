import { Temporal } from '#test/date-libraries.js';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { formatRelativeTime } from '../../core.js';
import { writeRelative } from '../../time/relative.js';

it.each([
  ['2030-03-01T12:00', '2030-03-01T12:00:59.999', 'now'],
  ['2030-03-01T12:00', '2030-03-01T12:01', '1 minute ago'],
  ['2030-03-01T12:59:59', '2030-03-01T12:00', 'in 59 minutes'],
  ['2030-03-01T23:00', '2030-03-02T01:00', '2 hours ago'],
  ['2030-03-01T12:00', '2030-03-02T12:00', 'yesterday'],
  ['2030-03-01T23:30', '2030-03-03T00:30', '2 days ago'],
  ['2030-03-07T23:59', '2030-03-01T00:00', 'in 6 days'],
  ['2030-03-01T23:59', '2030-03-08T00:00', '1 week ago'],
  ['2030-01-31T12:00', '2030-02-28T12:00', '4 weeks ago'],
  ['2030-01-31T12:00', '2030-03-01T12:00', '1 month ago'],
  ['2029-12-31T12:00', '2030-01-02T12:00', '2 days ago'],
  ['2029-01-02T12:00', '2030-01-01T12:00', '11 months ago'],
  ['2028-02-29T12:00', '2029-03-01T12:00', '1 year ago'],
  // This day has 25 hours.
  ['2030-10-27T00:10', '2030-10-27T23:50', '24 hours ago'],
])('%s, at %s in Paris, is "%s"', (date, now, expected) => {
  expect(formatRelativeTime(date, { now, timeZone: 'Europe/Paris' })).toBe(expected);
});

const BY_DAY = { precision: 'day' };
const ONE_DAY = { threshold: { calendarDays: 1 } };

it.each([
  ['2030-03-01T23:59', '2030-03-01T00:00', BY_DAY, 'today'],
  ['2030-03-02T00:00', '2030-03-01T23:59:59.999', BY_DAY, 'tomorrow'],
  ['2030-03-01T23:59:59.999', '2030-03-02T00:00', BY_DAY, 'yesterday'],
  ['2030-03-20', '2030-03-01T12:00', BY_DAY, 'in 2 weeks'],
  // The day between these has 23 hours.
  ['2030-04-01T00:00', '2030-03-30T23:59', BY_DAY, 'in 2 days'],
  ['2030-03-01T12:03', '2030-03-01T12:00', { tense: 'past' }, 'now'],
  ['2030-03-01T11:57', '2030-03-01T12:00', { tense: 'past' }, '3 minutes ago'],
  ['2030-03-01T11:57', '2030-03-01T12:00', { tense: 'future' }, 'now'],
  ['2030-03-01T12:03', '2030-03-01T12:00', { tense: 'future' }, 'in 3 minutes'],
  ['2031-03-01', '2030-03-01', { tense: 'past', ...BY_DAY, ...ONE_DAY }, 'today'],
  ['2030-03-01T00:00', '2030-03-02T23:59:59.999', ONE_DAY, 'yesterday'],
  ['2030-03-01T23:59', '2030-03-03T00:00', ONE_DAY, 'Mar 1, 2030'],
  ['2030-03-30T23:59', '2030-04-01T00:00', ONE_DAY, 'Mar 30, 2030'],
  ['2030-03-02T00:00', '2030-03-01T23:59', { threshold: { calendarDays: 0 } }, 'Mar 2, 2030'],
  ['2030-03-01', '2030-03-09', { threshold: { calendarDays: undefined } }, '1 week ago'],
  ['2030-03-01', '2030-03-09', { threshold: { calendarDays: 1e15 } }, '1 week ago'],
  ['2030-03-01T12:00', '2030-03-01T13:00', { threshold: '1h' }, '1 hour ago'],
  ['2030-03-01T12:00', '2030-03-01T13:00:00.001', { threshold: '1h' }, 'Mar 1, 2030'],
  [
    '2030-03-01',
    '2030-03-09',
    { ...ONE_DAY, locale: 'de', dateFormat: { month: 'long', day: 'numeric' } },
    '1. März',
  ],
  [
    '2030-03-01',
    '2030-03-09',
    { ...ONE_DAY, dateFormat: { dateStyle: 'short', timeZone: 'UTC' } },
    '2/28/30',
  ],
])('%s, at %s in Paris with %j, is "%s"', (date, now, options, expected) => {
  expect(formatRelativeTime(date, { ...options, now, timeZone: 'Europe/Paris' })).toBe(expected);
});

it.each([{ timeStyle: 'long' }, { timeZoneName: 'short' }, { timeStyle: 'short' }])(
  "writes %j in the device's zone",
  (dateFormat) => {
    const date = new Date('2030-03-01T12:00Z');
    expect(formatRelativeTime(date, { now: '2030-01-01', threshold: 0, dateFormat })).toBe(
      new Intl.DateTimeFormat('en', dateFormat).format(date),
    );
  },
);

it('takes a locale and a format, and the present by default', () => {
  vi.useFakeTimers({ now: Date.parse('2030-01-01T12:00Z') });
  const date = '2030-01-01T11:55Z';
  expect([
    formatRelativeTime(date, { locale: 'de' }),
    formatRelativeTime(date, { format: 'narrow' }),
  ]).toEqual(['vor 5 Minuten', '5m ago']);
});

it.each([
  ['soon', {}, /date cannot be "soon"/],
  [1_700_000_000, {}, /date cannot be 1700000000/],
  [new Date(), { now: 'later' }, /now cannot be "later"/],
  [new Date(), { timeZone: 'Mars/Olympus' }, /timeZone cannot be/],
  [new Date(), { format: 'tiny' }, /format cannot be "tiny"/],
  [new Date(), { locale: '!' }, /locale cannot be/],
  [new Date(), { precision: 'hour' }, /precision cannot be "hour"/],
  [new Date(), { tense: 'present' }, /tense cannot be "present"/],
  [new Date(), { threshold: 'soon' }, /threshold cannot be "soon"/],
  [new Date(), { threshold: { calendarDays: 1.5 } }, /threshold.calendarDays cannot be 1.5/],
  [new Date(), { threshold: { calendarDays: -1 } }, /threshold.calendarDays cannot be -1/],
  [new Date(), { threshold: { calendarDays: 1, hours: 2 } }, /threshold cannot .*alone/],
  [new Date(), { dateFormat: 'YYYY' }, /dateFormat cannot be "YYYY"/],
  [new Date(), { dateFormat: { month: 'huge' } }, /dateFormat cannot .*huge/],
  [new Date(), { dateFormat: { dateStyle: 'long', day: 'numeric' } }, /dateFormat cannot/],
])('refuses by name, case %#', (date, options, message) => {
  expect(() => formatRelativeTime(date, options)).toThrow(message);
});

function byTemporal(time, now, timeZone) {
  const say = (count, unit, numeric) =>
    new Intl.RelativeTimeFormat('en', { numeric }).format(Math.sign(time - now) * count, unit);
  const [from, to] = [Math.min(time, now), Math.max(time, now)].map((ms) =>
    Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(timeZone),
  );
  const { hours, minutes } = from.until(to, { largestUnit: 'hours' });
  const { days } = from.toPlainDate().until(to.toPlainDate());
  const { years, months } = from.toPlainDate().until(to.toPlainDate(), { largestUnit: 'years' });
  if (!hours) return minutes ? say(minutes, 'minute') : 'now';
  if (hours < 24 || !days) return say(hours, 'hour');
  if (days < 7) return say(days, 'day', 'auto');
  return years ? say(years, 'year') : months ? say(months, 'month') : say(~~(days / 7), 'week');
}

const HOUR = 3_600_000;

/** Santiago and Havana change their clocks at midnight, and Lord Howe by half an hour. */
const ZONES = [
  'UTC',
  'Europe/Paris',
  'America/Santiago',
  'America/Havana',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'Pacific/Kiritimati',
];

/** An instant near a change of the clocks or the start of a month, and another at any distance. */
const pairs = fc
  .record({
    timeZone: fc.constantFrom(...ZONES),
    month: fc.integer({ min: 0, max: 71 }),
    isChange: fc.boolean(),
    near: fc.integer({ min: -50 * HOUR, max: 50 * HOUR }),
    reach: fc.constantFrom(0.03, 2, 30, 200, 800, 9000, 30_000),
    permille: fc.integer({ min: -1000, max: 1000 }),
    isSwapped: fc.boolean(),
  })
  .map(({ timeZone, month, isChange, near, reach, permille, isSwapped }) => {
    const start = Temporal.ZonedDateTime.from(`2020-01-01[${timeZone}]`).add({ months: month });
    const one =
      ((isChange && start.getTimeZoneTransition('next')) || start).epochMilliseconds + near;
    const other = one + Math.round((reach * HOUR * permille) / 1000);
    return isSwapped ? [one, other, timeZone] : [other, one, timeZone];
  });

it('agrees with Temporal, and knows to the millisecond when its words change', () => {
  const property = fc.property(pairs, ([time, now, timeZone]) => {
    const wording = { locale: 'en', timeZone, format: 'long', threshold: Infinity };
    const { text, until } = writeRelative(time, now, wording);
    const [first, last, next] = [now, until - 1, until].map((at) => byTemporal(time, at, timeZone));
    expect([text, until > now, last, next === text]).toEqual([first, true, text, false]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('knows when its words change by day, in a tense and at a threshold', () => {
  const options = fc.record({
    precision: fc.constantFrom(undefined, 'day'),
    tense: fc.constantFrom(undefined, 'past', 'future'),
    threshold: fc.constantFrom(undefined, 30 * HOUR, { calendarDays: 0 }, { calendarDays: 2 }),
  });
  const property = fc.property(pairs, options, ([time, now, timeZone], options) => {
    const writeAt = (at) =>
      writeRelative(time, at, { locale: 'en', format: 'long', timeZone, ...options });
    const { text, until } = writeAt(now);
    const lastHeld = Math.min(until - 1, now + 90_000 * HOUR);
    const between = [0.3, 0.7, 1].map((share) => writeAt(now + (lastHeld - now) * share).text);
    expect([until > now, ...between]).toEqual([true, text, text, text]);
    if (until < Infinity) expect(writeAt(until).text).not.toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
