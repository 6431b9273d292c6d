import { mountHook } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { usePausableTimer } from '../index.js';

it('counts active time, and renders only for status and tick', () => {
  const callback = vi.fn();
  const { result, elapse } = mountHook(() => usePausableTimer(1000, callback, { autoStart: true }));
  const before = result.current;
  elapse(400);
  expect(result.current).toBe(before);
  act(result.current.pause);
  elapse(5000);
  act(result.current.start);
  elapse(600);
  expect([result.current.status, result.current.tick, callback.mock.calls.length]).toEqual([
    'expired',
    1,
    1,
  ]);
});

it('keeps the time already run when the duration changes, and stops on unmount', () => {
  const { result, clock, elapse, rerender, unmount } = mountHook(
    (ms) => usePausableTimer(ms, () => {}, { autoStart: true, periodic: true }),
    1000,
  );
  elapse(400);
  rerender(500);
  elapse(100);
  expect(result.current.tick).toBe(1);
  unmount();
  expect(clock.pendingTimers).toEqual([]);
});

it('ticks once when a paused period becomes shorter than the time run', () => {
  const callback = vi.fn();
  const useTimer = (ms) => usePausableTimer(ms, callback, { autoStart: true, periodic: true });
  const { result, elapse, rerender } = mountHook(useTimer, 1000);
  elapse(900);
  act(result.current.pause);
  rerender(100);
  act(result.current.resume);
  elapse(0);
  expect([result.current.tick, callback.mock.calls.length]).toEqual([1, 1]);
});

it.each([Infinity, undefined, null])('stays cancelled through a duration of %s', (gap) => {
  const callback = vi.fn();
  const useTimer = ({ ms }) => usePausableTimer(ms, callback, { autoStart: true });
  const { result, elapse, rerender } = mountHook(useTimer, { ms: 1000 });
  act(result.current.cancel);
  for (const ms of [gap, 1000]) rerender({ ms });
  elapse(5000);
  expect([result.current.status, callback.mock.calls]).toEqual(['cancelled', []]);
});

it('runs afresh each time that it is turned on from Infinity', () => {
  const times = [];
  const useTimer = (ms) =>
    usePausableTimer(ms, () => times.push(clock.elapsed), { autoStart: true });
  const { clock, elapse, rerender } = mountHook(useTimer, 1000);
  for (const wait of [400, 2000, 2000]) {
    elapse(wait);
    for (const ms of [Infinity, 1000]) rerender(ms);
  }
  expect(times).toEqual([1400, 3400]);
});

it.each([
  ['pause', 'paused'],
  ['cancel', 'cancelled'],
])('stays stopped by %s() when periodic changes', (control, status) => {
  const callback = vi.fn();
  const useTimer = (periodic) => usePausableTimer(1000, callback, { autoStart: true, periodic });
  const { result, rerender, elapse } = mountHook(useTimer, false);
  act(result.current[control]);
  rerender(true);
  elapse(5000);
  expect([result.current.status, callback.mock.calls]).toEqual([status, []]);
});
