import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import * as schedules from '../schedule.js';

const { buildSchedule, cron, krontab, merge } = schedules;
const START = '2021-01-01T00:00:00Z';

function list(schedule, count, from = START) {
  const next = schedule.next(from);
  if (!next) return [null];
  return [
    next.toISOString().replace(/(\.000)?Z/, ''),
    ...(count > 1 ? list(schedule, count - 1, +next + 1) : []),
  ];
}

const firstDay = (...times) => times.map((time) => `2021-01-01T${time}`);

describe('krontab', () => {
  it.each([
    ['/5 * * * *', firstDay('00:00:00', '00:00:05', '00:00:10')],
    ['5/15 * * * *', firstDay('00:00:05', '00:00:20', '00:00:35', '00:00:50', '00:01:05')],
    ['  30,10   * * * * ', firstDay('00:00:10', '00:00:30')],
    ['0/15 30 * * * 500ms', firstDay('00:30:00.500', '00:30:15.500')],
    [
      '1 2 3 F,4,L 5 2021',
      ['2021-06-01T03:02:01', '2021-06-05T03:02:01', '2021-06-30T03:02:01', null],
    ],
    ['1 2 3 f,4,l 5 60o', ['2021-06-01T02:02:01']],
    ['0 0 0 * * 0-1w -300o 2022', ['2022-01-02T05:00:00', '2022-01-03T05:00:00']],
    ['0 0 0 L *', ['2021-01-31T00:00:00', '2021-02-28T00:00:00', '2021-03-31T00:00:00']],
    ['0 0 0 29,30 1', ['2021-02-28T00:00:00', '2022-02-28T00:00:00']],
    ['0 0 0 12 * 5w', ['2021-08-13T00:00:00']],
    ['* * * 0 0 2030 0w */1ms', [null]],
    ['0 0 0 0 0 9999', ['9999-01-01T00:00:00', null]],
  ])('reads "%s"', (text, expected) => {
    expect(list(krontab(text), expected.length)).toEqual(expected);
  });

  it.each([
    ['0 0 0 0 12', /months cannot be "12".*0-11, counted from 0, unlike in standard cron/],
    ['*/0 * * * *', /seconds cannot be "\*\/0": the step/],
    ['9-3 * * * *', /seconds cannot be "9-3": the range runs backwards/],
    ['0 0 0 31 *', /days .*0-30/],
    ['0 9 * * MON', /months cannot be "MON".*cron\(\)/],
    ['1,,2 * * * *', /seconds/],
    ['* * * * * 7w', /weekdays .*0-6/],
    ['* * * * * 5', /years .*1970-9999/],
    ['* * * * * 1w 2w', /a second time/],
    ['* * * * * 2000o', /offset cannot be 2000/],
    ['* * * *', /too few fields/],
    [`${'1,'.repeat(500)}1 * * * *`, /limit is 1,000/],
  ])('refuses case %#', (text, message) => {
    expect(() => krontab(text)).toThrow(message);
  });

  it('follows the local wall clock through both daylight-saving changes', () => {
    vi.stubEnv('TZ', 'Europe/Paris');
    const nightly = krontab('0 30 2 * *', { offset: 'local' });
    expect(list(nightly, 2, '2021-03-27T00:00Z')).toEqual([
      '2021-03-27T01:30:00',
      '2021-03-29T00:30:00',
    ]);
    expect(list(nightly, 3, '2021-10-31T00:00Z')).toEqual([
      '2021-10-31T00:30:00',
      '2021-10-31T01:30:00',
      '2021-11-01T01:30:00',
    ]);
    expect(list(krontab('0 0 12 0 6 2400', { offset: 'local' }), 1)).toEqual([
      '2400-07-01T10:00:00',
    ]);
  });

  it('agrees with a brute-force search', () => {
    const some = (max) =>
      fc.option(fc.uniqueArray(fc.nat(max), { minLength: 1, maxLength: 4 }), {
        nil: undefined,
        freq: 3,
      });
    const spec = fc.record({
      seconds: some(59),
      minutes: some(59),
      hours: some(23),
      days: some(30),
      months: some(11),
      weekdays: some(6),
    });
    const start = fc.integer({ min: Date.UTC(2023, 0), max: Date.UTC(2025, 0) });

    fc.assert(
      fc.property(spec, start, fc.integer({ min: -720, max: 840 }), (fields, from, offset) => {
        const allows = (field, value) => fields[field]?.includes(value) ?? true;
        const search = () => {
          const wall = from + offset * 60_000;
          for (
            const day = new Date(wall - (wall % 86_400_000));
            day.getUTCFullYear() < 2027;
            day.setUTCDate(day.getUTCDate() + 1)
          ) {
            const index = day.getUTCDate() - 1;
            const isLast = new Date(+day + 86_400_000).getUTCDate() === 1;
            const isDay =
              allows('days', index) || (isLast && fields.days.some((value) => value > index));
            if (
              !isDay ||
              !allows('months', day.getUTCMonth()) ||
              !allows('weekdays', day.getUTCDay())
            )
              continue;
            for (let second = 0; second < 86_400; second++) {
              const isTime =
                allows('hours', Math.floor(second / 3600)) &&
                allows('minutes', Math.floor(second / 60) % 60) &&
                allows('seconds', second % 60);
              if (isTime && +day + second * 1000 >= wall)
                return new Date(+day + second * 1000 - offset * 60_000);
            }
          }
          return null;
        };
        const text = Object.values(fields)
          .map((values) => values?.join() ?? '*')
          .join(' ');
        const expected = search();
        expect(krontab(`${text}w 2022-2026 ${offset}o`).next(from)).toEqual(expected);
        expect(buildSchedule({ ...fields, years: { to: 2026 }, offset }).next(from)).toEqual(
          expected,
        );
      }),
    );
  });
});

describe('buildSchedule', () => {
  it('takes ranges, lists and the ends by name', () => {
    const schedule = buildSchedule({
      seconds: [{ from: 0, to: 5, every: 5 }, 'last'],
      weekdays: [1, 2],
    });
    expect(list(schedule, 3)).toEqual([
      '2021-01-04T00:00:00',
      '2021-01-04T00:00:05',
      '2021-01-04T00:00:59',
    ]);
  });

  it.each([
    { months: 12 },
    { second: 1 },
    { days: [] },
    { hours: { step: 2 } },
    { hours: 1.5 },
    { hours: null },
  ])('refuses %j', (spec) => {
    expect(() => buildSchedule(spec)).toThrow(/^tminus: .* cannot be/);
  });
});

describe('cron', () => {
  const paris = (text) => cron(text, { timeZone: 'Europe/Paris' });

  it('includes the instant that it is asked from', () => {
    const schedule = cron('*/5 * * * *', { timeZone: 'UTC' });
    expect(list(schedule, 2)).toEqual(firstDay('00:00:00', '00:05:00'));
    expect(list(schedule, 1, '2021-01-01T00:04:59.999Z')).toEqual(firstDay('00:05:00'));
  });

  it('runs a nightly job once on both nights that the clocks change', () => {
    expect(list(paris('30 2 * * *'), 3, '2021-03-27T00:00Z')).toEqual([
      '2021-03-27T01:30:00',
      '2021-03-28T01:00:00',
      '2021-03-29T00:30:00',
    ]);
    expect(list(paris('30 2 * * *'), 2, '2021-10-31T00:00Z')).toEqual([
      '2021-10-31T00:30:00',
      '2021-11-01T01:30:00',
    ]);
  });

  it('does the same for a job with a list of hours', () => {
    const job = paris('30 2,14 * * *');
    expect([list(job, 2, '2027-03-27T23:00Z'), list(job, 2, '2027-10-30T23:00Z')]).toEqual([
      ['2027-03-28T01:00:00', '2027-03-28T12:30:00'],
      ['2027-10-31T00:30:00', '2027-10-31T13:30:00'],
    ]);
  });

  it.each(['0/15 * * * *', '/15 * * * *'])('reads %s as every 15 minutes', (text) => {
    expect(list(cron(text, { timeZone: 'UTC' }), 3)).toEqual(
      firstDay('00:00:00', '00:15:00', '00:30:00'),
    );
  });

  it.each(['2021-03-28T00:00Z', '2021-10-31T00:00Z'])(
    'never answers with the past around %s',
    (start) => {
      for (const text of ['30 2 * * *', '*/20 * * * *']) {
        for (let from = Date.parse(start); from < Date.parse(start) + 10_800_000; from += 420_000) {
          expect(+paris(text).next(from)).toBeGreaterThanOrEqual(from);
        }
      }
    },
  );

  it('gives null for a date that never comes', () => {
    expect(paris('0 0 30 2 *').next(START)).toBeNull();
  });

  it('names the cause and the syntax when it refuses', () => {
    expect(() => cron('0 0 0 * *')).toThrow(
      /cron text cannot be "0 0 0 \* \*".*for krontab use krontab\(\)/,
    );
    expect(() => cron('2030-01-01T00:00:00')).toThrow(/cron text cannot be/);
    expect(() => cron('* * * * *', { timeZone: 'Mars/Olympus' })).toThrow(/timeZone cannot be/);
    expect(() => cron('*'.repeat(1001))).toThrow(/too long/);
  });
});

it.each([
  ['everyMillisecond', '2021-01-01T00:00:00.001'],
  ['everySecond', '2021-01-01T00:00:01'],
  ['everyMinute', '2021-01-01T00:01:00'],
  ['hourly', '2021-01-01T01:00:00'],
  ['daily', '2021-01-02T00:00:00'],
  ['monthly', '2021-02-01T00:00:00'],
  ['annually', '2022-01-01T00:00:00'],
])('%s comes round at %s', (name, second) => {
  expect(list(schedules[name], 2)).toEqual(['2021-01-01T00:00:00', second]);
});

it('merges schedules as a true union', () => {
  const union = merge(krontab('0,10 0 * * *'), krontab('0 0,1 * * *'), { next: () => null });
  expect(list(union, 4)).toEqual(firstDay('00:00:00', '00:00:10', '00:01:00', '01:00:00'));
});

it('finds the next time of a cron line without reading the present', () => {
  vi.stubGlobal(
    'Date',
    new Proxy(Date, {
      construct: (Real, args) =>
        args.length ? new Real(...args) : expect.fail('It read the time'),
    }),
  );
  const from = '2030-01-01T12:00Z';
  expect([
    cron('0 9 * * *', { timeZone: 'UTC' }).next(from).toISOString(),
    cron('0 9 L-2 * ? *', { dialect: 'aws' }).next(from).toISOString(),
  ]).toEqual(['2030-01-02T09:00:00.000Z', '2030-01-29T09:00:00.000Z']);
});
