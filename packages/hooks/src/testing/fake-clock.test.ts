import { beforeEach, describe, expect, it } from 'vitest';
import { createFakeClock } from './fake-clock.js';

let clock, log;
const note = () => log.push(clock.elapsed);

beforeEach(() => {
  clock = createFakeClock({ now: '2030-01-01T00:00Z' });
  log = [];
});

describe('elapse', () => {
  it('fires each timer at its own time, the end included', () => {
    clock.setPeriodic(40, note);
    clock.setTimer(50, () => clock.setTimer(50, note));
    clock.setTimer(101, note);
    clock.elapse(100);
    expect(log).toEqual([40, 80, 100]);
    expect(clock.now()).toBe(Date.UTC(2030, 0) + 100);
  });

  it('refuses a negative duration, and a call inside another', () => {
    expect(() => clock.elapse(-1)).toThrow(/cannot be -1/);
    clock.setTimer(1, () => clock.elapse(1));
    expect(() => clock.elapse(5)).toThrow(/inside another/);
  });

  it("rethrows a timer's error after firing the rest", () => {
    clock.setTimer(1, () => expect.fail('broken'));
    clock.setTimer(2, note);
    expect(() => clock.elapse(5)).toThrow('broken');
    expect([log, clock.elapsed]).toEqual([[2], 5]);
  });

  it('throws on an endless chain of zero timers', () => {
    const again = () => clock.setTimer(0, again);
    again();
    expect(() => clock.elapse(1)).toThrow(/timers of 0 ms/);
  });
});

describe('elapseBlocking', () => {
  it('fires nothing, and missed periods then collapse', () => {
    const timer = clock.setPeriodic(10, note);
    clock.elapseBlocking(35);
    expect(log).toEqual([]);
    clock.elapse(5);
    expect([log, timer.tick]).toEqual([[35, 40], 4]);
  });

  it.each([
    [5, 20],
    [50, 60],
  ])('by %i inside elapse ends at the later end, %i', (blocked, end) => {
    clock.setTimer(10, () => clock.elapseBlocking(blocked));
    clock.elapse(20);
    expect(clock.elapsed).toBe(end);
  });
});

it('runs one timer, up to and including `until`', () => {
  clock.elapse(5);
  clock.setTimer(10, note);
  clock.setTimer(10, note);
  expect([clock.runNextTimer({ until: 14 }), clock.elapsed]).toEqual([false, 5]);
  expect([clock.runNextTimer({ until: 15 }), log]).toEqual([true, [15]]);
  expect([clock.runNextTimer(), clock.runNextTimer()]).toEqual([true, false]);
});

describe('flushTimers', () => {
  it('fires until none is left, and lets a callback elapse', () => {
    clock.setTimer(10, () => clock.elapse(15));
    clock.setTimer(20, note);
    clock.setTimer(30, note);
    clock.flushTimers();
    expect(log).toEqual([20, 30]);
  });

  it('can leave periodic timers that are not due', () => {
    clock.setTimer(20, () => {});
    clock.setPeriodic(10, note);
    clock.flushTimers({ flushPeriodicTimers: false });
    expect(log).toEqual([10, 20]);
  });

  it('throws past the timeout, naming the timer', () => {
    clock.setPeriodic({ minutes: 25 }, note);
    expect(() => clock.flushTimers()).toThrow(
      /timeout of 3600000 ms. Periodic timer of 1500000 ms/,
    );
    expect(log).toHaveLength(2);
  });
});

it('settles promises before and after each timer in the async forms', async () => {
  (async () => {
    for (let round = 0; round < 4; round++) {
      for (let hop = 0; hop < 50; hop++) await null;
      await new Promise((resolve) => clock.setTimer(10, resolve));
      note();
    }
  })();
  expect(await clock.runNextTimerAsync()).toBe(true);
  expect(log).toEqual([10]);
  await clock.elapseAsync(15);
  expect(log).toEqual([10, 20]);
  await clock.flushTimersAsync();
  expect(log).toEqual([10, 20, 30, 40]);
});

it('moves only the wall clock in sleep and when set, and then wakes', () => {
  const start = clock.now();
  clock.setTimer(100, () => log.push('timer'));
  clock.onWake(() => log.push('wake'));
  clock.setSystemTime(start - 500);
  clock.sleep(100);
  expect(log).toEqual(['wake', 'timer', 'wake']);
  expect([clock.now() - start, clock.monotonic()]).toEqual([-400, 0]);
});

it('describes pending timers, soonest first', () => {
  clock.setTimer({ seconds: 1 }, note);
  clock.setPeriodic(10, note);
  clock.elapse(20);
  expect(clock.pendingTimers).toEqual([
    {
      duration: 10,
      isPeriodic: true,
      tick: 2,
      debugString: expect.stringContaining('fake-clock.test.ts'),
    },
    {
      duration: 1000,
      isPeriodic: false,
      tick: 0,
      debugString: expect.stringContaining('Timer of 1000 ms'),
    },
  ]);
});
