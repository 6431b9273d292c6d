import { NOW, presentDayClock } from '#test/index.js';
import { expect, it, vi } from 'vitest';
import { createCountdown } from '../../timers/countdown/create-countdown.js';
import { systemClock } from '../system-clock.js';

/** Runs countdowns with scattered ends, and gives how late each flip and completion was. */
function runScattered(count, clock, advance, spacing = 7) {
  const late = { flips: [], completions: [], moments: new Set() };
  for (let index = 0; index < count; index++) {
    const to = NOW + 5001 + index * spacing;
    createCountdown({
      to,
      clock,
      onTick({ remaining }) {
        late.flips.push(clock.now() - (to - remaining));
        if (remaining === 2000) late.moments.add(clock.now());
      },
      onComplete: () => late.completions.push(clock.now() - to),
    });
  }
  advance(7000);
  return late;
}

const onSystemClock = (count, spacing) => {
  vi.useFakeTimers({ now: NOW });
  return runScattered(count, systemClock, vi.advanceTimersByTime, spacing);
};

it('flips ten countdowns on their exact milliseconds', () => {
  expect(new Set(onSystemClock(10).flips)).toEqual(new Set([0]));
});

it('flips any number exactly when they share a moment', () => {
  expect(new Set(onSystemClock(200, 0).flips)).toEqual(new Set([0]));
});

it('batches a crowd to ten paints a second, never early, and completes each on time', () => {
  const { flips, completions, moments } = onSystemClock(140);
  expect(moments.size).toBe(10);
  expect(Math.min(...flips)).toBe(0);
  expect(Math.max(...flips)).toBeLessThan(100);
  expect(completions).toEqual(Array(140).fill(0));
});

it('batches nothing on the fake clock', () => {
  const clock = presentDayClock();
  expect(new Set(runScattered(140, clock, clock.elapse).flips)).toEqual(new Set([0]));
});

it('flips exactly again once the crowd has gone', () => {
  vi.useFakeTimers({ now: NOW });
  for (let index = 0; index < 140; index++)
    createCountdown({ to: NOW + 1001 + index * 7, onTick() {} });
  const flips = [];
  // Twenty countdowns on each of ten moments, no two of which fall into one batch.
  for (let index = 0; index < 200; index++) {
    const to = NOW + 6050 + (index % 10) * 100;
    createCountdown({ to, onTick: ({ remaining }) => flips.push(Date.now() - (to - remaining)) });
  }
  vi.advanceTimersByTime(1900);
  expect(flips.at(-1)).toBe(50);
  vi.advanceTimersByTime(2100);
  flips.length = 0;
  vi.advanceTimersByTime(3000);
  expect(new Set(flips)).toEqual(new Set([0]));
});

it('does not take many slow displays for a crowd', () => {
  vi.useFakeTimers({ now: NOW });
  const slow = Array.from({ length: 100 }, (_, index) =>
    createCountdown({ to: NOW + 600_001 + index * 599, interval: 60_000, onTick() {} }),
  );
  const { flips } = runScattered(3, systemClock, vi.advanceTimersByTime);
  for (const countdown of slow) countdown.dispose();
  expect(new Set(flips)).toEqual(new Set([0]));
});

it('keeps a crowd that fits into one batch together', () => {
  vi.useFakeTimers({ now: NOW });
  const moments = new Set();
  const onTick = () => moments.add(Date.now() - NOW);
  for (let index = 0; index < 15; index++) createCountdown({ to: NOW + 5001 + index, onTick });
  vi.advanceTimersByTime(1500);
  moments.clear();
  vi.advanceTimersByTime(5000);
  expect([...moments].filter((moment) => moment < 5000)).toEqual([2100, 3100, 4100]);
});
