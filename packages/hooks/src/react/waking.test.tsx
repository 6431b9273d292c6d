// Each way in which a page comes back, for everything that waits or backs off.
import { NOW, presentDayClock } from '#test/index.js';
import { mountHook, setPageHidden } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import * as tminus from '../index.js';
import { useSchedule } from '../schedule.js';

const send = (type, target = window) => act(() => void target.dispatchEvent(new Event(type)));

const WAKES = [
  ['focus', () => window],
  ['online', () => window],
  ['pageshow', () => window],
  ['visibilitychange', () => document],
  ['resume', () => document],
];

describe.each(
  Object.entries({
    useIdle: (onIdle) => tminus.useIdle({ timeout: '15m', onIdle }),
    useCountdown: (onComplete) => tminus.useCountdown({ duration: '15m', onComplete }),
    useTimeout: (call) => tminus.useTimeout(call, '15m'),
    useSchedule: (call) => useSchedule({ cron: '15 12 * * *', timeZone: 'UTC' }, call),
  }),
)('%s, after a sleep,', (_, useHook) => {
  function sleep() {
    vi.useFakeTimers({ now: NOW });
    const call = vi.fn();
    const view = mountHook(() => useHook(call), {}, tminus.systemClock);
    vi.setSystemTime(NOW + 3_600_000);
    return { ...view, call };
  }

  it.each(WAKES)('calls back at %s', (type, getTarget) => {
    const { call, unmount } = sleep();
    send(type, getTarget());
    expect(call).toHaveBeenCalledOnce();
    unmount();
  });

  it('does not take the focus of a field for a wake', () => {
    const { call, unmount } = sleep();
    send('focus', document.body);
    expect(call).not.toHaveBeenCalled();
    unmount();
  });
});

describe('polling that backs off', () => {
  async function failFourTimes(fetch = vi.fn(() => Promise.reject('offline'))) {
    const view = mountHook(() => tminus.usePolling(fetch, 1000));
    await view.elapseAsync(15_000);
    expect(fetch).toHaveBeenCalledTimes(4);
    return { ...view, calls: () => fetch.mock.calls.length };
  }

  it('polls at once when the device is online, and only once', async () => {
    const { elapseAsync, calls } = await failFourTimes();
    send('online');
    await elapseAsync(5000);
    expect(calls()).toBe(5);
  });

  it('waits for the page to be shown, if that is hidden', async () => {
    const { elapseAsync, calls } = await failFourTimes();
    setPageHidden(true);
    send('online');
    await elapseAsync(1000);
    expect(calls()).toBe(4);
    setPageHidden(false);
    await elapseAsync(0);
    expect(calls()).toBe(5);
  });

  it('tries again at once after a call that began offline', async () => {
    const clock = presentDayClock();
    const fetch = vi.fn(() => tminus.delay(500, () => Promise.reject('offline'), { clock }));
    const { elapseAsync } = mountHook(() => tminus.usePolling(fetch, 60_000), {}, clock);
    send('online');
    await elapseAsync(5000);
    expect(fetch).toHaveBeenCalledTimes(2);
  });
});

it('a server clock that backs off syncs at once when the device is online', async () => {
  const device = presentDayClock();
  const fetchTime = vi.fn(() => Promise.reject('offline'));
  const clock = tminus.createServerClock({ fetchTime, samples: 1 }, device);
  const stop = clock.onWake(() => {});
  await device.elapseAsync(200_000);
  fetchTime.mockImplementation(() => NOW + device.elapsed);
  send('online');
  await device.elapseAsync(0);
  expect(clock.status).toBe('synced');
  stop();
});
