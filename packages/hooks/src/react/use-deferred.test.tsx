import { mount, mountHook, setPageHidden, trackListeners } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { useEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useDebouncedCallback, useDebouncedValue, useDeferred } from '../index.js';

describe.each([
  ['unmounted', ({ unmount }) => unmount()],
  ['hidden', () => setPageHidden(true)],
  ['closed', () => act(() => void window.dispatchEvent(new Event('pagehide')))],
])('when %s at 200 ms', (_, exit) => {
  it.each([
    ['flush', 1],
    ['cancel', 0],
  ])('with onExit "%s" runs %i times, and holds nothing', async (onExit, runs) => {
    const task = vi.fn();
    const view = mountHook(() => useDeferred({ onExit }));
    const listeners = trackListeners();
    act(() => view.result.current.defer('a', task));
    view.elapse(200);
    expect(view.result.current.isPending).toBe(true);
    exit(view);
    expect([task.mock.calls.length, view.clock.pendingTimers, listeners()]).toEqual([runs, [], []]);
    await view.elapseAsync(5000);
    expect(task).toHaveBeenCalledTimes(runs);
  });
});

it("runs nothing early for StrictMode's rehearsal", async () => {
  const task = vi.fn();
  function Note() {
    const { defer } = useDeferred();
    useEffect(() => defer('a', task), [defer]);
    return null;
  }
  const { elapseAsync } = mount(<Note />);
  await elapseAsync(999);
  expect(task).not.toHaveBeenCalled();
  await elapseAsync(1);
  expect(task.mock.calls).toEqual([['a']]);
});

it('debounces a value, up to max', () => {
  const { result, rerender, elapse } = mountHook(
    (value) => useDebouncedValue(value, { min: 100, max: 200 }),
    0,
  );
  const seen = [1, 2, 3, 4].map((value) => {
    rerender(value);
    elapse(80);
    return result.current;
  });
  elapse(20);
  expect([...seen, result.current]).toEqual([0, 0, 3, 3, 4]);
});

describe('useDebouncedCallback', () => {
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
});
