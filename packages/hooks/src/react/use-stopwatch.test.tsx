import { logged, NOW, presentDayClock } from '#test/index.js';
import { mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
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
