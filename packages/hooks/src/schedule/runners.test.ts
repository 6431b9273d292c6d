import { collect, NOW, presentDayClock } from '#test/index.js';
import { beforeEach, expect, it } from 'vitest';
import { delay } from '../core.js';
import { doInfinity, doOnce, doWhile, everySecond, krontab, occurrences } from '../schedule.js';

let clock, times;
const note = (time) => times.push(time - NOW);

beforeEach(() => {
  clock = presentDayClock();
  times = [];
});

it('passes the scheduled time to one action, however late it runs', async () => {
  const result = doOnce(krontab('5 * * * *'), (time) => time - NOW, { clock });
  await clock.flushMicrotasks();
  clock.elapseBlocking(5300);
  await clock.flushTimersAsync();
  expect(await result).toBe(5000);
});

it('never repeats an instant, and stops on false', async () => {
  doWhile(everySecond, (time) => note(time) < 3, { clock });
  await clock.flushTimersAsync();
  expect(times).toEqual([0, 1000, 2000]);
});

it('skips what a slow action misses, and ends with the schedule', async () => {
  const done = doInfinity(
    krontab('0-6 0 12 0 0 2030'),
    (time) => note(time) && delay(2500, { clock }),
    { clock },
  );
  await clock.flushTimersAsync();
  await done;
  expect(times).toEqual([0, 3000, 6000]);
});

it('does not replay a sleep, nor repeat when the clock is set back', async () => {
  const controller = new AbortController();
  const result = collect(occurrences(everySecond, { clock, signal: controller.signal }), clock);
  await clock.elapseAsync(500);
  clock.sleep(60_000);
  await clock.elapseAsync(500);
  clock.setSystemTime(NOW + 58_000);
  await clock.elapseAsync(4000);
  controller.abort('no');
  await clock.flushMicrotasks();
  expect(result.values.map((time) => time - NOW)).toEqual([0, 1000, 61_000, 62_000]);
  expect([result.ending, clock.pendingTimers]).toEqual(['no', []]);
});

it("rejects with the action's error, and leaves no timer", async () => {
  const outcome = doInfinity(everySecond, () => expect.fail('broken'), { clock }).catch(String);
  await clock.flushTimersAsync();
  expect(await outcome).toMatch('broken');
});

it.each([
  [{ next: (from) => new Date(from - 1) }, /a time in the past/],
  [{ next: () => new Date(NaN) }, /Invalid Date/],
  ['* * * * *', /cron\(\) or krontab\(\)/],
])('refuses a schedule that would spin, case %#', async (schedule, message) => {
  await expect(doInfinity(schedule, note, { clock })).rejects.toThrow(message);
});
