import { deferred } from '#test/index.js';
import { mount, mountHook, setPageHidden, trackListeners } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { useEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useDeferred } from '../index.js';

it.each([
  [{ onHide: 'wait' }, [0, 1]],
  [{ onHide: 'cancel' }, [0, 0]],
  [{ onHide: 'flush', onExit: 'cancel' }, [1, 1]],
])('with %j has run %j times on hiding and in the end', (options, expected) => {
  const task = vi.fn();
  const { result, elapse } = mountHook(() => useDeferred(options));
  act(() => result.current.defer('a', task));
  const runs = [() => setPageHidden(true), () => elapse(1000)].map(
    (step) => (step(), task.mock.calls.length),
  );
  expect(runs).toEqual(expected);
});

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

it("runs nothing early for StrictMode's remount", async () => {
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
