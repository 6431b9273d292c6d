import { mountHook } from '#test/react.jsx';
import { useState } from 'react';
import { expect, it } from 'vitest';
import { useInterval } from '../index.js';

it('keeps its beat through renders, and asks a function for each period', () => {
  const times = [];
  const { clock, elapse, rerender } = mountHook(
    (period) => useInterval(() => times.push(clock.elapsed), period),
    100,
  );
  elapse(150);
  rerender({ milliseconds: 100 });
  elapse(50);
  rerender(() => 10 * times.length);
  elapse(50);
  rerender(null);
  elapse(500);
  expect(times).toEqual([100, 200, 220, 250]);
});

it('takes its next period from the state that its callback has just set', () => {
  const times = [];
  const { clock, elapse } = mountHook(() => {
    const [period, setPeriod] = useState(1000);
    useInterval(
      () => times.push(clock.elapsed) && setPeriod(100),
      () => period,
    );
  });
  elapse(1000);
  elapse(200);
  expect(times).toEqual([1000, 1100, 1200]);
});

it('is off while a function answers Infinity, and counts afresh after that', () => {
  const times = [];
  const { clock, elapse, rerender } = mountHook(
    (ms) =>
      useInterval(
        () => times.push(clock.elapsed),
        () => ms,
      ),
    Infinity,
  );
  for (const ms of [Infinity, 300]) {
    elapse(500);
    rerender(ms);
  }
  elapse(700);
  expect(times).toEqual([1300, 1600]);
});
