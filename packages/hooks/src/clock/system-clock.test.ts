import { logged, NOW } from '#test/index.js';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { createCountdown } from '../timers/countdown/create-countdown.js';
import { systemClock as clock } from './system-clock.js';

beforeEach(() => void vi.useFakeTimers({ now: NOW }));

/** Makes every host timeout miss by some milliseconds, and returns the delays asked for. */
function skewHost(ms) {
  const { setTimeout } = globalThis;
  const delays = [];
  vi.stubGlobal('setTimeout', (callback, delay) => {
    delays.push(delay);
    return setTimeout(callback, Math.max(1, delay + ms));
  });
  return delays;
}

function watchCountdown(options) {
  const seen = { ticks: [], completions: [] };
  createCountdown({
    ...options,
    onTick: ({ seconds }) => seen.ticks.push([seconds, Date.now() - NOW]),
    onComplete: () => seen.completions.push(Date.now() - NOW),
  });
  return seen;
}

it('keeps all timers behind one host timeout, and fires ties in creation order', () => {
  const log = [];
  for (const [name, delay] of Object.entries({ c: 20, a: 10, d: 20, b: 10 }))
    clock.setTimer(delay, () => log.push(name));
  expect(vi.getTimerCount()).toBe(1);
  vi.advanceTimersByTime(20);
  expect(log).toEqual(['a', 'b', 'c', 'd']);
  expect(vi.getTimerCount()).toBe(0);
});

it('fires zero asynchronously', () => {
  const timer = clock.setTimer(0, () => {});
  expect(timer).toMatchObject({ isActive: true, tick: 0 });
  vi.advanceTimersByTime(0);
  expect(timer).toMatchObject({ isActive: false, tick: 1 });
});

it('reports a callback that throws, and fires the others', () => {
  const after = vi.fn();
  clock.setTimer(5, () => expect.fail('broken'));
  clock.setTimer(5, after);
  vi.advanceTimersByTime(5);
  expect(after).toHaveBeenCalledOnce();
  expect(logged('error')).toEqual([expect.stringContaining('broken')]);
});

it('aims a periodic timer at multiples of its period, and collapses missed ones', () => {
  skewHost(250);
  const calls = [];
  const timer = clock.setPeriodic(100, ({ tick }) => calls.push([tick, Date.now() - NOW]));
  vi.advanceTimersByTime(1000);
  timer.cancel();
  expect(calls).toEqual([
    [3, 350],
    [6, 650],
    [9, 950],
  ]);
  expect(() => clock.setPeriodic(0, () => {})).toThrow(/period cannot be 0/);
});

it('goes on working when fake timers are replaced while a timer is pending', () => {
  const stale = clock.setTimer(5, () => {});
  vi.useRealTimers();
  vi.useFakeTimers({ now: NOW });
  const callback = vi.fn();
  clock.setTimer(10, callback);
  vi.advanceTimersByTime(10);
  expect(callback).toHaveBeenCalledOnce();
  stale.cancel();
});

describe('a countdown on an unreliable host', () => {
  it('skips no second when every timeout is 4 ms late', () => {
    skewHost(4);
    const { ticks } = watchCountdown({ duration: 3000 });
    vi.advanceTimersByTime(4000);
    expect(ticks).toEqual([
      [2, 1004],
      [1, 2004],
      [0, 3004],
    ]);
  });

  it('does not add up lateness', () => {
    skewHost(30);
    const { completions } = watchCountdown({ duration: 60_000 });
    vi.advanceTimersByTime(70_000);
    expect(completions).toEqual([60_030]);
  });

  it('does nothing early when timeouts are', () => {
    skewHost(-1);
    const seen = watchCountdown({ duration: 2000 });
    vi.advanceTimersByTime(3000);
    expect(seen).toEqual({
      ticks: [
        [1, 1000],
        [0, 2000],
      ],
      completions: [2000],
    });
  });

  it('reaches an end 30 days away', () => {
    const delays = skewHost(0);
    const end = 30 * 86_400_000;
    const { completions } = watchCountdown({ to: NOW + end, interval: null });
    vi.runAllTimers();
    expect(Math.max(...delays)).toBe(2 ** 31 - 1);
    expect(completions).toEqual([end]);
  });

  it('counts a duration through sleep, and ignores the clock being set back', () => {
    const countdown = createCountdown({ duration: { minutes: 10 } });
    vi.setSystemTime(NOW + 300_000);
    expect(countdown.getRemaining()).toBe(300_000);
    vi.setSystemTime(NOW - 3_600_000);
    vi.advanceTimersByTime(1000);
    expect(countdown.getRemaining()).toBe(299_000);
    countdown.dispose();
  });
});

it('goes on after fake timers have been cleared under a countdown that was left running', () => {
  createCountdown({ duration: 1000 });
  vi.clearAllTimers();
  const { completions } = watchCountdown({ duration: 5000 });
  vi.advanceTimersByTime(5000);
  expect(completions).toEqual([5000]);
});

it('gives each timer a host timeout of its own on Cloudflare Workers', () => {
  vi.stubGlobal('WebSocketPair', class {});
  const log = [];
  for (const delay of [20, 10]) clock.setTimer(delay, () => log.push(delay));
  expect(vi.getTimerCount()).toBe(2);
  vi.advanceTimersByTime(20);
  expect(log).toEqual([10, 20]);
});
