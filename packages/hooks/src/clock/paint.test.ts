import { NOW, presentDayClock } from '#test/index.js';
import { expect, it, vi } from 'vitest';
import { createCountdown } from '../timers/countdown/create-countdown.js';
import { systemClock } from './system-clock.js';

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
