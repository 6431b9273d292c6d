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
