import { deferred } from '#test/index.js';
import { mountHook, setPageHidden } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { useEffect } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { useDebouncedCallback, useThrottledCallback } from '../index.js';

it('sends what waited through hiding when the page closes', () => {
  const task = vi.fn();
  mountHook(() => useDebouncedCallback(task, { onHide: 'wait' })).result.current();
  setPageHidden(true);
  dispatchEvent(new Event('pagehide'));
  expect(task).toHaveBeenCalledOnce();
});

describe('a callback that calls itself again stops with its component', () => {
  it.each([
    ['in flight', 150, 1],
    ['while it waits', 50, 1],
  ])('which is removed %s', async (_, at, runs) => {
    const started = vi.fn();
    function usePoll() {
      const poll = useDebouncedCallback(async () => {
        started();
        await new Promise((resolve) => clock.setTimer(100, resolve));
        again();
      }, 100);
      return poll;
    }
    const { result, clock, unmount, elapseAsync } = mountHook(usePoll);
    const again = result.current;
    again();
    await elapseAsync(at);
    unmount();
    await elapseAsync(10_000);
    expect([started.mock.calls.length, clock.pendingTimers]).toEqual([runs, []]);
  });

  it('though it is not async', async () => {
    const { result, clock, unmount, elapseAsync } = mountHook(() =>
      useDebouncedCallback(() => again(), 100),
    );
    const again = result.current;
    again();
    unmount();
    await elapseAsync(10_000);
    expect(clock.pendingTimers).toEqual([]);
  });

  it('while a late call from elsewhere still runs', async () => {
    const save = vi.fn();
    const { result, unmount, elapseAsync } = mountHook(() => useDebouncedCallback(save, 100));
    unmount();
    await elapseAsync(0);
    result.current('draft');
    await elapseAsync(100);
    expect(save.mock.calls).toEqual([['draft']]);
  });
});

it('lets its own clean-up flush what onExit would cancel', async () => {
  const task = vi.fn();
  const { result, unmount, elapseAsync } = mountHook(() => {
    const save = useDebouncedCallback(task, { onExit: 'cancel' });
    useEffect(() => () => void save.flush(), [save]);
    return save;
  });
  result.current('edit');
  unmount();
  await elapseAsync(5000);
  expect(task.mock.calls).toEqual([['edit']]);
});

it('runs the latest callback with the latest arguments', () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const { result, rerender, elapse } = mountHook(
    (callback) => useDebouncedCallback(callback, { min: 100 }),
    first,
  );
  const debounced = result.current;
  debounced(1);
  debounced(2);
  rerender(second);
  elapse(100);
  expect([first.mock.calls, second.mock.calls]).toEqual([[], [[2]]]);
  expect(result.current).toBe(debounced);
});

it('runs one leading call once, through the wait and a flush', async () => {
  const callback = vi.fn();
  const { result, elapse } = mountHook(() =>
    useDebouncedCallback(callback, { min: 100, leading: true }),
  );
  result.current(1);
  expect([callback.mock.calls, result.current.isPending()]).toEqual([[[1]], false]);
  elapse(100);
  await result.current.flush();
  expect([callback.mock.calls, result.current.isPending()]).toEqual([[[1]], false]);
});

it('never makes two runs within min, when leading and max meet', () => {
  const runs = [];
  const { result, clock } = mountHook(() =>
    useDebouncedCallback(() => runs.push(clock.elapsed), { min: 300, max: 1000, leading: true }),
  );
  for (; clock.elapsed < 2500; clock.elapse(30)) result.current();
  expect(runs).toEqual([0, 1000, 2000]);
});

it('runs the first and the last call of a leading burst', () => {
  const callback = vi.fn();
  const { result, elapse } = mountHook(() =>
    useDebouncedCallback(callback, { min: 100, leading: true }),
  );
  [1, 2, 3].forEach((value) => result.current(value));
  expect(result.current.isPending()).toBe(true);
  elapse(100);
  expect(callback.mock.calls).toEqual([[1], [3]]);
});

const double = (number) => 2 * number;
const mountDebounced = (callback, options) =>
  mountHook(() => useDebouncedCallback(callback, options));

it('gives every call of a burst the result of the run that serves it', async () => {
  const { result, elapseAsync } = mountDebounced(double, 100);
  const calls = [result.current.promise(1), result.current.promise(2), result.current(3)];
  await elapseAsync(100);
  calls.push(result.current.promise(4));
  await elapseAsync(100);
  expect(await Promise.all(calls)).toEqual([6, 6, undefined, 8]);
});

it('serves a call that is made during a run with the next run', async () => {
  const first = deferred();
  const { result, elapseAsync } = mountDebounced((value) => value, 100);
  const calls = [result.current.promise(first)];
  await elapseAsync(100);
  calls.push(result.current.promise('b'));
  await elapseAsync(100);
  calls.push(result.current.promise('c'));
  first.resolve('a');
  expect(await Promise.all(calls)).toEqual(['a', 'c', 'c']);
});

it.each([
  [true, [2, 6, 6]],
  [false, [2, undefined, undefined]],
])('throttled, with trailing %s, resolves to %j', async (trailing, expected) => {
  const { result, elapseAsync } = mountHook(() => useThrottledCallback(double, 100, { trailing }));
  const calls = [1, 2, 3].map((number) => result.current.promise(number));
  await elapseAsync(100);
  expect(await Promise.all(calls)).toEqual(expected);
});

it.each([
  ['rejects', (error) => Promise.reject(error)],
  [
    'throws',
    (error) => {
      throw error;
    },
  ],
])('rejects when the callback %s, and tells only onError besides', async (_, callback) => {
  const error = new Error('offline');
  const onError = vi.fn();
  for (const options of [{}, { onError }]) {
    const { result, elapseAsync } = mountDebounced(callback, options);
    const caught = result.current.promise(error).catch((reason) => reason);
    await elapseAsync(1000);
    expect(await caught).toBe(error);
  }
  expect(onError.mock.calls).toEqual([[error]]);
});

it.each([
  ['cancel', ({ result }) => result.current.cancel()],
  ['an unmount', ({ unmount }) => unmount()],
  ['a hidden page', () => setPageHidden(true)],
])('resolves to undefined when %s drops the call, during a run too', async (_, drop) => {
  onTestFinished(() => setPageHidden(false));
  const first = deferred();
  const mounted = mountDebounced((value) => value, { onExit: 'cancel' });
  const running = mounted.result.current.promise(first);
  await mounted.elapseAsync(1000);
  const dropped = mounted.result.current.promise('b');
  drop(mounted);
  expect(await dropped).toBeUndefined();
  first.resolve('a');
  expect(await running).toBe('a');
});

it('resolves with the result when a clean-up flushes what the unmount dropped', async () => {
  const { result, unmount } = mountHook(() => {
    const debounced = useDebouncedCallback(double, { onExit: 'cancel' });
    useEffect(() => () => void debounced.flush(), [debounced]);
    return debounced;
  });
  const call = result.current.promise(4);
  await act(async () => unmount());
  expect(await call).toBe(8);
});
