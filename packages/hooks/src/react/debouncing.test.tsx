// What the hooks that debounce and throttle have in common.
import { logged } from '#test/index.js';
import { mountHook } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import {
  useDebouncedCallback,
  useDebouncedValue,
  useDeferred,
  useThrottledCallback,
} from '../index.js';

/** Calls every 40 ms up to 240, and gives each run as its argument and its time. */
function burst(useLimited) {
  const runs = [];
  const { result, clock } = mountHook(() =>
    useLimited((call) => runs.push(`${call}@${clock.elapsed}`)),
  );
  for (; clock.elapsed <= 240; clock.elapse(40)) result.current(clock.elapsed);
  clock.flushTimers();
  return runs;
}

it.each([
  [{}, ['0@0', '80@100', '160@200', '240@300']],
  [{ trailing: false }, ['0@0', '120@120', '240@240']],
  [{ leading: false }, ['80@100', '200@220', '240@340']],
])('throttles with %j', (options, runs) => {
  expect(
    burst(function useLimited(callback) {
      return useThrottledCallback(callback, 100, options);
    }),
  ).toEqual(runs);
});

it('drops the last call of a burst with trailing off', () => {
  const options = { min: 100, leading: true, trailing: false };
  expect(
    burst(function useLimited(callback) {
      return useDebouncedCallback(callback, options);
    }),
  ).toEqual(['0@0']);
});

it.each([
  ['trailing', () => useDebouncedCallback(() => {}, { trailing: false })],
  ['onHide', () => useDeferred({ onHide: 'sleep' })],
  ['equals', () => useDebouncedValue(1, { equals: 'deep' })],
  ['period', () => useThrottledCallback(() => {}, -1)],
])('names a bad %s', (name, useProbe) => {
  mountHook(useProbe).rerender();
  expect(logged('error')).toEqual([expect.stringMatching(`${name} cannot be`)]);
});

it('throttles for ever at Infinity', () => {
  expect(
    burst(function useLimited(callback) {
      return useThrottledCallback(callback, Infinity);
    }),
  ).toEqual(['0@0']);
});

it.each([
  [{ min: Infinity }, 0],
  [{ min: Infinity, max: 5000 }, 1],
  [{ min: { seconds: undefined } }, 1],
])('with %o, a task has run %i times in a minute, and a flush loses nothing', (options, runs) => {
  const task = vi.fn();
  const { result, elapse, clock } = mountHook(() => useDeferred(options));
  act(() => result.current.defer('a', task));
  elapse(500);
  expect(task).not.toHaveBeenCalled();
  elapse(60_000);
  expect([task.mock.calls.length, clock.pendingTimers]).toEqual([runs, []]);
  act(() => void result.current.flush());
  expect(task).toHaveBeenCalledOnce();
});
