import { logged, memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { createServerClock, createStopwatch, persisted, useStopwatch } from '../index.js';

const mountStopwatch = (options, clock) =>
  mountHook((props) => useStopwatch(props), options, clock);

describe('since', () => {
  it('counts up from an instant, and is idle until that has loaded', () => {
    const { result, elapse, rerender } = mountStopwatch({ since: null, autoStart: true });
    expect(result.current).toMatchObject({ status: 'idle', isReady: false, elapsed: 0 });
    rerender({ since: '2030-01-01 12:58:30', timeZone: 'Europe/Paris' });
    elapse(2000);
    expect(result.current).toMatchObject({ status: 'running', isReady: true, elapsed: 92_000 });
  });

  it('holds at zero before its instant, with no work', () => {
    const { result, clock, elapse } = mountStopwatch({ since: NOW + 60_500 });
    expect([result.current.elapsed, clock.pendingTimers.map(({ duration }) => duration)]).toEqual([
      0,
      [61_500],
    ]);
    elapse(61_500);
    expect(result.current.elapsed).toBe(1000);
  });

  it('pauses, restarts from now, and starts from its instant again after a reset', () => {
    const { result, elapse } = mountStopwatch({ since: NOW - 10_000 });
    const readings = ['pause', 'resume', 'restart', 'reset', 'start'].map((control) => {
      act(result.current[control]);
      elapse(1000);
      return result.current.elapsed;
    });
    expect(readings).toEqual([10_000, 11_000, 1000, 0, 15_000]);
  });

  it('has no value, and keeps a pause, until a server clock knows the date', async () => {
    const device = presentDayClock();
    const clock = createServerClock({ fetchTime: () => NOW + 60_000 }, device);
    const { result } = mountStopwatch({ since: NOW }, clock);
    act(result.current.pause);
    expect(result.current.isReady).toBe(false);
    await act(() => device.elapseAsync(5000));
    expect(result.current).toMatchObject({ status: 'paused', isReady: true, elapsed: 60_000 });
  });

  it.each([
    [NOW + 3000, 2000, 1],
    [NOW - 1000, 6000, 0],
  ])('of %i is restored from a record of the same instant alone', (since, elapsed, laps) => {
    const { result, clock, unmount } = mountStopwatch({
      since: NOW + 3000,
      persist: persisted('k'),
    });
    act(result.current.lap);
    unmount();
    clock.elapse(5000);
    const restored = mountStopwatch({ since, persist: persisted('k') }, clock).result.current;
    expect([restored.elapsed, restored.laps.length]).toEqual([elapsed, laps]);
  });

  it.each([
    [undefined, '?'],
    [NOW, '5'],
  ])('with serverNow %s is served as %s', (serverNow, served) => {
    function Seconds() {
      const { isReady, seconds } = useStopwatch({ since: NOW - 5000, serverNow });
      return isReady ? seconds : '?';
    }
    const { container, clock, hydrate } = serve(<Seconds />);
    expect(container.textContent).toBe(served);
    clock.elapse(3000);
    hydrate();
    expect(container.textContent).toBe('8');
  });

  it.each(['yesterday', NOW / 1000])('of %j is named as bad', (since) => {
    const { result, clock } = mountStopwatch({ since });
    expect([result.current.status, logged('error')]).toEqual([
      'invalid',
      [expect.stringMatching('since cannot be')],
    ]);
    expect(() => createStopwatch({ since, clock })).toThrow('since cannot be');
  });
});

describe('a changed offset', () => {
  it('is run on from, by a stopwatch that start() set going', () => {
    const { result, rerender, elapse } = mountStopwatch({ offset: 1000 });
    act(() => result.current.start());
    elapse(2000);
    rerender({ offset: 60_000 });
    elapse(1000);
    expect(result.current).toMatchObject({ status: 'running', elapsed: 61_000 });
  });

  it('leaves a paused stopwatch paused', () => {
    const { result, rerender } = mountStopwatch({ autoStart: true });
    act(() => result.current.pause());
    rerender({ autoStart: true, offset: 60_000 });
    expect(result.current).toMatchObject({ status: 'paused', elapsed: 60_000 });
  });

  describe.each([undefined, 0])('that is %j until it has loaded, with persist,', (loading) => {
    function visit(options, clock) {
      const view = mountStopwatch({ ...options, offset: loading }, clock);
      view.elapse(200);
      view.rerender({ ...options, offset: 60_000 });
      view.elapse(3000);
      view.unmount();
      return view;
    }

    it.each([
      [true, 63_000, 66_000],
      [false, 60_000, 60_000],
    ])('is taken, and loses nothing on a reload, with autoStart %s', (autoStart, first, second) => {
      const options = { autoStart, persist: persisted('k', { storage: memoryStorage() }) };
      const { result, clock } = visit(options);
      expect(result.current.elapsed).toBe(first);
      expect(visit(options, clock).result.current.elapsed).toBe(second);
    });

    it('leaves the time of a record that names no offset', () => {
      const record = { version: 1, revision: 1, kind: 'stopwatch', status: 'running', laps: [] };
      const storage = memoryStorage({
        k: JSON.stringify({ ...record, elapsed: 90_000, savedAt: NOW }),
      });
      expect(visit({ persist: persisted('k', { storage }) }).result.current.elapsed).toBe(93_000);
    });
  });
});

it('rounds down, takes laps and resets to its offset', () => {
  const { result, elapse } = mountHook(() => useStopwatch({ offset: { minutes: 1 } }));
  for (const [control, ms] of [
    ['start', 1500],
    ['lap', 400],
    ['pause', 9000],
    ['resume', 50],
    ['lap', 0],
  ]) {
    act(result.current[control]);
    elapse(ms);
  }
  expect(result.current).toMatchObject({ elapsed: 61_000, minutes: 1, seconds: 1 });
  expect(result.current.laps).toEqual([
    { duration: 1500, elapsed: 61_500 },
    { duration: 450, elapsed: 61_950 },
  ]);
  act(result.current.reset);
  expect(result.current).toMatchObject({ status: 'idle', elapsed: 60_000, laps: [] });
});

it('is paused by a control that was kept through a change of offset', () => {
  const { result, rerender } = mountStopwatch({ autoStart: true });
  const { pause } = result.current;
  rerender({ autoStart: true, offset: 5000 });
  act(pause);
  expect(result.current).toMatchObject({ status: 'paused', elapsed: 5000, pause });
});

it('does not count while it is invalid, though it is started', () => {
  const { result, elapse } = mountStopwatch({ offset: 'soon' });
  act(result.current.start);
  elapse(5000);
  const { status, elapsed, getElapsed } = result.current;
  expect([status, elapsed, getElapsed(), logged('error').length]).toEqual(['invalid', 0, 0, 1]);
});

it('counts from a restart() while since is null, until there is one', () => {
  const { result, elapse, rerender } = mountStopwatch({ since: null });
  act(result.current.restart);
  elapse(2000);
  expect(result.current).toMatchObject({ status: 'running', elapsed: 2000 });
  rerender({ since: NOW - 5000 });
  expect(result.current).toMatchObject({ status: 'running', elapsed: 7000 });
});

it("has a timer that can be subscribed to, at the hook's interval", () => {
  const { result, elapse } = mountStopwatch({ autoStart: true, interval: 500 });
  const { subscribe, getSnapshot } = result.current.timer;
  const listener = vi.fn();
  const stop = subscribe(listener);
  elapse(1200);
  expect([listener.mock.calls.length, getSnapshot().elapsed]).toEqual([2, 1000]);
  expect(getSnapshot()).toBe(getSnapshot());
  stop();
});

it.each([[[5000]], [[null, 5000]]])('is idle for another record, with offsets of %j', (offsets) => {
  const storage = memoryStorage();
  const useTask = ({ id, offset }) => useStopwatch({ offset, persist: persisted(id, { storage }) });
  const { result, rerender, elapse } = mountHook(useTask, { id: 'a', offset: 1000 });
  act(result.current.start);
  for (const offset of offsets) rerender({ id: 'b', offset });
  elapse(1000);
  expect([result.current.status, result.current.elapsed]).toEqual(['idle', 5000]);
  expect(Object.keys(storage.entries).join()).not.toMatch(/b$/);
});
