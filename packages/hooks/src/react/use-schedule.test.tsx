import { logged, NOW } from '#test/index.js';
import { mountHook } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { delay } from '../index.js';
import { krontab, useSchedule } from '../schedule.js';

it.each([
  () => krontab('5/10 * * * *'),
  () => ({ krontab: '5/10 * * * *' }),
  () => ({ cron: '5-59/10 * * * * *' }),
  () => ({ cron: '55-45/10 * * ? * * *', dialect: 'quartz' }),
])('calls once for each time, even with a schedule made inline, case %#', (schedule) => {
  const times = [];
  const { clock, elapse, rerender } = mountHook(() =>
    useSchedule(schedule(), (time) => times.push(time - NOW)),
  );
  elapse(5000);
  rerender();
  clock.elapseBlocking(10_500);
  rerender();
  elapse(10_000);
  expect(times).toEqual([5000, 15_000, 25_000]);
});

it('skips the times that come while its callback is busy', async () => {
  const callback = vi.fn(() => delay(1500, { clock }));
  const { clock, elapseAsync } = mountHook(() => useSchedule({ krontab: '* * * * *' }, callback));
  await elapseAsync(4000);
  expect(callback.mock.calls.map(([time]) => time - NOW)).toEqual([0, 2000, 4000]);
});

it.each([
  [() => '* * * * *', /does not name its syntax/],
  [() => ({ krontab: '0 0 0 0 12' }), /months/],
  [() => ({ next: () => new Date(0) }), /in the past/],
])('is invalid for a bad schedule, case %#', (schedule, message) => {
  const { result, rerender } = mountHook(() => useSchedule(schedule()));
  rerender();
  expect(result.current).toMatchObject({ status: 'invalid', next: null });
  expect(logged('error')).toEqual([expect.stringMatching(message)]);
});

it('has the next time of the schedule in its own render', () => {
  const seen = [];
  const useNext = (second) => seen.push(useSchedule({ cron: `${second} * * * * *` }).next - NOW);
  const { rerender } = mountHook(useNext, 5);
  seen.length = 0;
  rerender(9);
  expect(new Set(seen)).toEqual(new Set([9000]));
});

it.each([{ cron: undefined }, { krontab: null }])('is idle for %o', (schedule) => {
  const { result } = mountHook(() => useSchedule(schedule));
  expect(result.current).toEqual({ next: null, status: 'idle', error: undefined });
});

it("follows the device to another zone, with a line in the device's", () => {
  vi.stubEnv('TZ', 'America/New_York');
  const { result, clock } = mountHook(() => useSchedule({ cron: '0 9 * * *' }));
  expect(result.current.next).toEqual(new Date('2030-01-01T14:00Z'));
  vi.stubEnv('TZ', 'Asia/Tokyo');
  act(() => clock.sleep(0));
  expect(result.current.next).toEqual(new Date('2030-01-02T00:00Z'));
});
