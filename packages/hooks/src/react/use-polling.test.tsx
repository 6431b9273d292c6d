import { deferred, presentDayClock } from '#test/index.js';
import { mountHook, setPageHidden } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { delay, usePolling } from '../index.js';

function poll(reply, options) {
  const times = [];
  const clock = presentDayClock();
  const fetch = (signal) => reply(times.push(clock.elapsed), signal, clock);
  const view = mountHook(
    ({ interval = 100, ...more }) => usePolling(fetch, interval, { ...options, ...more }),
    {},
    clock,
  );
  return { ...view, times };
}

it('calls at once and then on the beat, until `while` says stop', async () => {
  const { result, times, elapseAsync } = poll((count) => count, { while: (count) => count < 3 });
  await elapseAsync(1000);
  expect([times, result.current.data, result.current.status]).toEqual([
    [0, 100, 200],
    3,
    'stopped',
  ]);
});

it('never overlaps', async () => {
  const { times, elapseAsync } = poll(
    (count, signal, clock) => count > 1 && delay(250, { clock, signal }),
  );
  await elapseAsync(700);
  expect(times).toEqual([0, 100, 400, 700]);
});

it('backs off on errors up to a limit, keeps the data, and recovers', async () => {
  const { result, times, elapseAsync } = poll(
    (count) => (count > 1 && count < 5 ? Promise.reject('down') : count),
    { maxBackoff: 500 },
  );
  await elapseAsync(700);
  expect(result.current).toMatchObject({ data: 1, error: 'down', failures: 3 });
  await elapseAsync(600);
  expect([times, result.current.error]).toEqual([[0, 100, 300, 700, 1200, 1300], undefined]);
});

it('rests while hidden, and calls at once on return', async () => {
  const { times, elapseAsync } = poll(() => {});
  await elapseAsync(50);
  setPageHidden(true);
  await elapseAsync(1000);
  setPageHidden(false);
  await elapseAsync(100);
  expect(times).toEqual([0, 1050, 1150]);
});

it.each([
  ['its deps change', ({ rerender }) => rerender({ deps: [2] })],
  ['it is refreshed', ({ result }) => act(result.current.refresh)],
])('aborts and drops the reply under way when %s', async (_, outdate) => {
  const slow = deferred();
  const signals = [];
  const view = poll((count, signal) => signals.push(signal) && (count === 1 ? slow : 'fresh'), {
    deps: [1],
  });
  outdate(view);
  await view.elapseAsync(10);
  slow.resolve('stale');
  await view.elapseAsync(10);
  expect([view.result.current.data, signals[0].aborted]).toEqual(['fresh', true]);
});

it('takes its next interval from the reply that it has just had', async () => {
  const times = [];
  const clock = presentDayClock();
  const fetch = () => (times.push(clock.elapsed) === 1 ? undefined : 100);
  const useProbe = () => {
    const { data } = usePolling(fetch, () => data ?? 1000);
  };
  const { elapseAsync } = mountHook(useProbe, undefined, clock);
  for (const ms of [1000, 100]) await elapseAsync(ms);
  expect(times).toEqual([0, 1000, 1100]);
});

it('backs off with no limit', async () => {
  const { times, elapseAsync } = poll(() => Promise.reject('down'), { maxBackoff: Infinity });
  await elapseAsync(1400);
  expect(times).toEqual([0, 200, 600, 1400]);
});

it('makes one call for a refresh while it is suspended', async () => {
  const fetch = vi.fn(() => 'reply');
  const { result, elapseAsync } = mountHook(() => usePolling(fetch, null));
  act(result.current.refresh);
  await elapseAsync(5000);
  expect([fetch.mock.calls.length, result.current.data, result.current.status]).toEqual([
    1,
    'reply',
    'idle',
  ]);
});

it('drops the reply under way when it is suspended', async () => {
  const slow = deferred();
  const { result, rerender, elapseAsync } = poll(() => slow);
  rerender({ interval: null });
  slow.resolve('stale');
  await elapseAsync(500);
  expect(result.current).toMatchObject({ data: undefined, isFetching: false });
});

it('is suspended by a null interval', async () => {
  const { result, clock, rerender, elapseAsync } = poll(() => {});
  await elapseAsync(0);
  rerender({ interval: null });
  expect([result.current.status, clock.pendingTimers]).toEqual(['idle', []]);
});

it('waits for an interval that has yet to load', async () => {
  const fetch = vi.fn();
  const { result, elapseAsync } = mountHook(() => usePolling(fetch, { seconds: undefined }));
  await elapseAsync(5000);
  expect([result.current.status, fetch.mock.calls]).toEqual(['idle', []]);
});

it('keeps its refresh through new deps', async () => {
  const { result, times, rerender, elapseAsync } = poll(() => {}, { deps: [1] });
  const { refresh } = result.current;
  rerender({ deps: [2] });
  await elapseAsync(50);
  act(refresh);
  await elapseAsync(0);
  expect([result.current.refresh, times]).toEqual([refresh, [0, 0, 50]]);
});
