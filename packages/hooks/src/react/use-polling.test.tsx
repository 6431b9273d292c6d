import { deferred, NOW, presentDayClock } from '#test/index.js';
import { mountActivity, mountHook, setPageHidden } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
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

describe('nextAt', () => {
  const after = ({ current: { nextAt } }) => nextAt && nextAt - NOW;

  it('is each call before it comes, through a back-off, and null once it has stopped', async () => {
    const { result, times, clock, elapseAsync } = poll(
      (count) => (count > 1 && count < 5 ? Promise.reject('down') : count),
      { maxBackoff: 500, while: (count) => count < 6 },
    );
    const planned = [];
    await elapseAsync(0);
    while (after(result)) {
      planned.push(after(result));
      await elapseAsync(after(result) - clock.elapsed);
    }
    expect([planned, times.slice(1)]).toEqual([[100, 300, 700, 1200, 1300], planned]);
  });

  it('is null during a call, and skips the beats that a slow call has missed', async () => {
    const { result, elapseAsync } = poll((_, signal, clock) => delay(250, { clock, signal }));
    expect(after(result)).toBe(null);
    await elapseAsync(250);
    expect(after(result)).toBe(300);
    act(() => result.current.refresh());
    expect(after(result)).toBe(null);
  });

  it('agrees with the options of its own render', async () => {
    const { renders, set, elapseAsync } = mountActivity(
      ({ interval }) => usePolling(() => 1, interval),
      { interval: 100 },
    );
    await elapseAsync(10);
    renders.length = 0;
    for (const interval of [5000, null, 300]) {
      set({ interval });
      expect(new Set(renders.splice(0).map((current) => after({ current })))).toEqual(
        new Set([interval]),
      );
    }
  });

  it('is what a period function has answered', async () => {
    const view = mountHook(() => {
      const polling = usePolling(
        () => 700,
        () => polling.data ?? 100,
      );
      return polling;
    });
    await view.elapseAsync(0);
    expect(after(view.result)).toBe(700);
  });

  it('makes no loop of an interval that differs in every render', async () => {
    let renders = 0;
    const { elapseAsync } = mountHook(() => usePolling(() => 1, 1000 + renders++));
    await elapseAsync(500);
    expect(renders).toBeLessThan(10);
  });

  it('is null in a hidden page, unless it polls there', async () => {
    const { result, rerender, elapseAsync } = poll(() => {});
    await elapseAsync(10);
    setPageHidden(true);
    expect(after(result)).toBe(null);
    rerender({ pauseWhenHidden: false });
    expect(after(result)).toBe(100);
  });

  it('moves with the date, when the device is set back', async () => {
    const { result, clock, elapseAsync } = poll(() => {});
    await elapseAsync(10);
    act(() => clock.setSystemTime(NOW + 10 - 60_000));
    setPageHidden(false);
    expect(after(result)).toBe(100 - 60_000);
  });
});

it('is off while a function answers Infinity, and on again after that', async () => {
  const { result, times, rerender, elapseAsync } = poll((count) => count);
  rerender({ interval: () => Infinity });
  await elapseAsync(1000);
  rerender({ interval: () => Infinity });
  expect([times, result.current.status, result.current.nextAt]).toEqual([[0], 'idle', null]);
  rerender({ interval: () => 300 });
  await elapseAsync(700);
  expect([times, result.current.status]).toEqual([[0, 1000, 1300, 1600], 'polling']);
});
