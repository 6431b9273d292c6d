import { deferred } from '#test/index.js';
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

it.each([
  ['pagehide', ['first', 'last']],
  ['visibilitychange', ['first']],
])('on %s, with a save in flight, has sent %j', async (type, expected) => {
  const sent = [];
  const reply = deferred();
  const { result, elapse, elapseAsync } = mountHook(() => useDeferred());
  act(() => result.current.defer('a', () => sent.push('first') && reply));
  elapse(1000);
  act(() => result.current.defer('a', () => void sent.push('last')));
  setPageHidden(true);
  act(() => void window.dispatchEvent(new Event(type)));
  expect([sent, result.current.isPending]).toEqual([expected, true]);
  reply.resolve();
  await elapseAsync(0);
  expect([sent, result.current.isPending]).toEqual([['first', 'last'], false]);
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

it.each([() => ['a'], () => ({ tags: ['a'], from: new Date(0) })])(
  'settles on a value that is written inline, case %#',
  (create) => {
    const { result, clock, rerender, elapse } = mountHook(() =>
      useDebouncedValue(create(), { min: 300 }),
    );
    const first = result.current;
    rerender();
    elapse(300);
    expect(result.current).toBe(first);
    expect(clock.pendingTimers).toEqual([]);
  },
);

it('does not put a value off for renders that leave it as it is, even a cyclic one', () => {
  const cyclic = (name) => {
    const value = { name };
    return Object.assign(value, { value });
  };
  const { result, rerender, elapse } = mountHook(
    (name) => useDebouncedValue(cyclic(name), 300),
    'a',
  );
  for (let count = 0; count < 3; count++) {
    expect(result.current.name).toBe('a');
    rerender('b');
    elapse(100);
  }
  expect(result.current.name).toBe('b');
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
});
