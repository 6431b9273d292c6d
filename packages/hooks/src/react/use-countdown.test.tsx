import { logged, NOW, presentDayClock } from '#test/index.js';
import { mount, mountHook, serve, setPageHidden } from '#test/react.jsx';
import { act, renderHook } from '@testing-library/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createCountdown, persisted, useCountdown } from '../index.js';

const mountCountdown = (options, clock) =>
  mountHook((props) => useCountdown(props), options, clock);

function Seconds(options) {
  const { isReady, seconds, status } = useCountdown(options);
  return <p>{`${status} ${isReady ? seconds : '?'}`}</p>;
}

it('ticks and completes once', () => {
  const [onTick, onComplete] = [vi.fn(), vi.fn()];
  const { result, elapse } = mountCountdown({ duration: 2000, onTick, onComplete });
  elapse(1000);
  expect(result.current).toMatchObject({ seconds: 1, status: 'running', progress: 0.5 });
  elapse(5000);
  expect(onTick.mock.calls.map(([{ remaining }]) => remaining)).toEqual([1000, 0]);
  expect(onComplete.mock.calls).toEqual([[{ wasExpired: false }]]);
});

it("works with Vitest's plain fake timers", () => {
  vi.useFakeTimers();
  const onComplete = vi.fn();
  const { result } = renderHook(() => useCountdown({ duration: 3000, onComplete }));
  act(() => void vi.advanceTimersByTime(2999));
  expect([result.current.seconds, onComplete.mock.calls.length]).toEqual([1, 0]);
  act(() => void vi.advanceTimersByTime(1));
  expect([result.current.seconds, onComplete.mock.calls.length]).toEqual([0, 1]);
});

it('has the real value in its first render, and in the first with a new end', () => {
  const seen = new Set();
  const { rerender } = mountHook(
    (to) => void seen.add(`${to - NOW} ${useCountdown({ to }).remaining}`),
    NOW + 5000,
  );
  rerender(NOW + 9000);
  expect([...seen]).toEqual(['5000 5000', '9000 9000']);
});

it('runs again for a new end after completion', () => {
  const onComplete = vi.fn();
  const { result, elapse, rerender } = mountCountdown({ to: NOW + 1000, onComplete });
  elapse(1000);
  rerender({ to: NOW + 4000, onComplete });
  elapse(1000);
  expect(result.current.seconds).toBe(2);
  elapse(2000);
  expect(onComplete).toHaveBeenCalledTimes(2);
});

it.each([() => ({ to: new Date(NOW + 5000) }), () => ({ duration: { seconds: 5 } })])(
  'does not restart for an equal value in a new object',
  (options) => {
    const { result, elapse, rerender } = mountCountdown(options());
    const { timer } = result.current;
    for (let count = 0; count < 20; count++) {
      elapse(100);
      rerender(options());
    }
    expect(result.current).toMatchObject({ remaining: 3000, elapsed: 2000 });
    expect(result.current.timer).toBe(timer);
  },
);

describe('an end worked out in each render', () => {
  it.each([1000, 'frame', null])(
    'does not loop at an interval of %s, even as time passes in the render',
    (interval) => {
      const clock = presentDayClock();
      let renders = 0;
      const useProbe = () => {
        renders++;
        const countdown = useCountdown({ to: clock.now() + 10_000, interval });
        clock.elapseBlocking(2);
        return countdown;
      };
      mountHook(useProbe, undefined, clock);
      expect(renders).toBeLessThanOrEqual(2);
    },
  );

  it('gets one warning that points to duration', () => {
    const clock = presentDayClock();
    const { elapse } = mountHook(
      () => useCountdown({ to: clock.now() + 10_000 }),
      undefined,
      clock,
    );
    for (let count = 0; count < 3; count++) elapse(1000);
    expect(logged('warn')).toEqual([expect.stringContaining('use `duration')]);
  });

  it('is not confused with an app that sets a new end', () => {
    const { elapse, rerender } = mountCountdown({ to: NOW + 10_000 });
    elapse(2000);
    rerender({ to: NOW + 12_000 });
    expect(logged('warn')).toEqual([]);
  });
});

it('completes at once when the end passed before mount', () => {
  const onComplete = vi.fn();
  const { result } = mountCountdown({ to: NOW - 1, onComplete });
  expect([result.current.status, onComplete.mock.calls]).toEqual([
    'completed',
    [[{ wasExpired: true }]],
  ]);
});

it('calls only the latest onComplete', () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const { elapse, rerender } = mountCountdown({ duration: 2000, onComplete: first });
  elapse(1000);
  rerender({ duration: 2000, onComplete: second });
  elapse(1000);
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
});

it('makes a full second run when restarted in onComplete', () => {
  const times = [];
  const onComplete = () => times.push(clock.elapsed) < 2 && result.current.restart();
  const { result, clock, elapse } = mountCountdown({ duration: 2000, onComplete });
  elapse(10_000);
  expect(times).toEqual([2000, 4000]);
});

it('keeps its controls through ticks, renders and a new duration', () => {
  const { result, elapse, rerender } = mountCountdown({ duration: 9000 });
  const before = result.current;
  for (let count = 0; count < 5; count++) elapse(1000);
  rerender({ duration: 3000 });
  for (const name of ['start', 'pause', 'resume', 'reset', 'restart', 'extend'])
    expect(result.current[name]).toBe(before[name]);
  act(() => before.extend(1000));
  expect(result.current.remaining).toBe(4000);
});

it('follows the paused option, even against a restart', () => {
  const { result, elapse, rerender } = mountCountdown({ duration: 5000, paused: true });
  elapse(2000);
  act(() => result.current.restart(4000));
  elapse(2000);
  expect(result.current).toMatchObject({ status: 'paused', remaining: 4000 });
  rerender({ duration: 5000, paused: false });
  elapse(1000);
  expect(result.current).toMatchObject({ status: 'running', remaining: 3000 });
});

it('does not call a run expired because its interval changed just as it ended', () => {
  const onComplete = vi.fn();
  const { clock, rerender } = mountCountdown({ duration: 2000, onComplete });
  clock.elapseBlocking(2001);
  rerender({ duration: 2000, interval: 100, onComplete });
  expect(onComplete.mock.calls).toEqual([[{ wasExpired: false }]]);
});

it('renders only on changes of state with no interval, and on frames with "frame"', () => {
  const still = mountCountdown({ duration: 5000, interval: null });
  const before = still.result.current;
  still.elapse(4999);
  expect(still.result.current).toBe(before);

  const smooth = mountCountdown({ duration: 5000, interval: 'frame' });
  smooth.elapse(32);
  expect(smooth.result.current.remaining).toBe(4968);
});

it('is idle until `to` has loaded', () => {
  const { result, rerender } = mountCountdown({ to: null });
  expect(result.current).toMatchObject({
    status: 'idle',
    isReady: false,
    remaining: 0,
    progress: 0,
  });
  rerender({ to: NOW + 1000 });
  expect(result.current.status).toBe('running');
});

it.each([{ to: 'soon' }, { to: new Date(NaN) }, { to: 1893553445 }, { duration: NaN }])(
  'is invalid for %j, and logs that once',
  (options) => {
    const onComplete = vi.fn();
    const { result, elapse, rerender } = mountCountdown({ ...options, onComplete });
    rerender({ ...options, onComplete });
    elapse(60_000);
    expect(result.current).toMatchObject({
      status: 'invalid',
      isReady: false,
      seconds: 0,
      error: expect.any(RangeError),
    });
    expect([logged('error').length, onComplete.mock.calls]).toEqual([1, []]);
  },
);

it.each([
  { to: '' },
  { to: ' ', duration: 5000 },
  { to: { seconds: undefined } },
  { duration: null },
  { duration: '' },
  { duration: { minutes: undefined } },
  { duration: { minutes: null, seconds: 0 } },
])('is idle for %j, which has yet to load', (options) => {
  const onComplete = vi.fn();
  const { result, elapse } = mountCountdown({ ...options, onComplete });
  elapse(60_000);
  expect([result.current.status, onComplete.mock.calls]).toEqual(['idle', []]);
});

it('takes a negative duration for a run that is over, and completes once as that sinks', () => {
  const onComplete = vi.fn();
  const { result, elapse, rerender } = mountCountdown({
    duration: -5000,
    overtime: true,
    onComplete,
  });
  expect(result.current).toMatchObject({ status: 'completed', remaining: -5000, progress: 1 });
  elapse(1000);
  rerender({ duration: -6000, overtime: true, onComplete });
  expect([result.current.remaining, onComplete.mock.calls]).toEqual([
    -6000,
    [[{ wasExpired: true }]],
  ]);
});

it.each([
  [{ duration: NOW }, [/use `to`/]],
  [{ to: '25/12/2030' }, [/Set `dateOrder`/]],
  [{ to: '25/12/2030', dateOrder: 'dmy' }, []],
])('warns once of a likely mistake in %j', (options, warnings) => {
  mountCountdown(options).elapse(2000);
  expect(logged('warn')).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
});

it('follows a change of time zone', () => {
  const { result, rerender } = mountCountdown({ to: '2030-01-01 13:00', timeZone: 'UTC' });
  rerender({ to: '2030-01-01 13:00', timeZone: 'America/New_York' });
  expect(result.current.hours).toBe(6);
});

it('follows a shared timer at its own interval, and leaves it running', () => {
  const clock = presentDayClock();
  const timer = createCountdown({ duration: 5000, clock });
  const { result, elapse, unmount } = mountCountdown({ timer, interval: 100 }, clock);
  elapse(250);
  expect(result.current.remaining).toBe(4800);
  unmount();
  clock.flushTimers();

  const onComplete = vi.fn();
  mountCountdown({ timer, onComplete }, clock);
  expect(onComplete.mock.calls).toEqual([[{ wasExpired: true }]]);
});

it('does no display work while hidden, and shows the right value first on return', () => {
  vi.useFakeTimers();
  const seen = new Set();
  renderHook(() => void seen.add(useCountdown({ duration: 60_000 }).remaining));
  setPageHidden(true);
  for (let count = 0; count < 30; count++) act(() => void vi.advanceTimersByTime(1000));
  setPageHidden(false);
  expect([...seen]).toEqual([60_000, 30_000]);
});

it('restores a persisted run in its first render', () => {
  const seen = new Set();
  const useProbe = () =>
    void seen.add(useCountdown({ duration: 60_000, persist: persisted('k') }).remaining);
  const { clock, unmount } = mountHook(useProbe);
  unmount();
  clock.elapse(30_000);
  seen.clear();
  mountHook(useProbe, undefined, clock);
  expect([...seen]).toEqual([30_000]);
});

it.each([
  ['the option', { paused: true }, () => {}, 'running'],
  ['a control', { paused: false }, ({ pause }) => pause(), 'paused'],
])('paused by %s and reloaded with paused={false}, is as it should be', (_, props, use, status) => {
  const options = { duration: 60_000, paused: false, persist: persisted('k') };
  const { result, clock, elapse, rerender, unmount } = mountCountdown(options);
  elapse(10_000);
  rerender({ ...options, ...props });
  act(() => use(result.current));
  unmount();
  clock.elapse(5000);
  expect(mountCountdown(options, clock).result.current).toMatchObject({
    status,
    remaining: 50_000,
  });
});

it('tells the end of an old run to the onComplete that was meant for it', () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const { clock, rerender } = mountCountdown({ duration: 2000, onComplete: first });
  clock.elapseBlocking(2000);
  rerender({ duration: 3000, onComplete: second });
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
});

it('completes an expired run that a child restarts before it is connected', () => {
  const onComplete = vi.fn();
  function Again({ status, restart }) {
    React.useEffect(() => void (status === 'completed' && restart(5000)), [status, restart]);
    return status;
  }
  const Parent = () => <Again {...useCountdown({ to: NOW - 1, onComplete })} />;
  expect([mount(<Parent />).container.textContent, onComplete.mock.calls.length]).toEqual([
    'running',
    1,
  ]);
});

it('runs for a duration beside an undefined `to`, and waits beside null', () => {
  const statusWith = (to) => mountCountdown({ to, duration: 5000 }).result.current.status;
  expect([undefined, null].map(statusWith)).toEqual(['running', 'idle']);
});

it('hands out a timer that can be spread, and whose functions work unbound', () => {
  const { pause, restart, getRemaining, getSnapshot } = {
    ...{ ...mountCountdown({ duration: 5000 }).result.current }.timer,
  };
  act(() => restart(3000));
  act(() => pause());
  expect([getRemaining(), getSnapshot().status]).toEqual([3000, 'paused']);
});

it('calls onTick without rendering when renderTicks is false', () => {
  const onTick = vi.fn();
  const { result, elapse } = mountCountdown({ duration: 5000, renderTicks: false, onTick });
  const before = result.current;
  elapse(2000);
  expect(result.current).toBe(before);
  expect(onTick.mock.calls.map(([{ seconds }]) => seconds)).toEqual([4, 3]);
});

it.runIf(React.Activity)('keeps time in a hidden Activity, and completes when shown', () => {
  const onComplete = vi.fn();
  const app = (mode) => (
    <React.Activity mode={mode}>
      <Seconds duration={5000} onComplete={onComplete} />
    </React.Activity>
  );
  const { container, clock, elapse, rerender } = mount(app('visible'));
  const texts = [2000, 9000].map((ms) => {
    rerender(app('hidden'));
    expect(clock.pendingTimers).toEqual([]);
    elapse(ms);
    rerender(app('visible'));
    return container.textContent;
  });
  expect(texts).toEqual(['running 3', 'completed 0']);
  expect(onComplete.mock.calls).toEqual([[{ wasExpired: true }]]);
});

it.each([
  [{ to: NOW + 10_000 }, 'running ?', 'running 7'],
  [{ to: NOW + 10_000, serverNow: NOW }, 'running 10', 'running 7'],
  [{ to: '2030-01-05 00:00:30', serverNow: NOW }, 'running ?', 'running 27'],
  [
    { to: '2030-01-01 13:00:30', timeZone: 'Europe/Paris', serverNow: NOW },
    'running 30',
    'running 27',
  ],
  [{ duration: 10_000, persist: persisted('k') }, 'running 10', 'running 10'],
])('serves %j as "%s", and hydrates 3 s later to "%s"', (options, served, hydrated) => {
  const { container, clock, hydrate } = serve(<Seconds {...options} />);
  expect(container.textContent).toBe(served);
  clock.elapse(3000);
  hydrate();
  expect(container.textContent).toBe(hydrated);
});

it('takes a new interval after the app has frozen its timer', () => {
  const { result, rerender } = mountHook((interval) => useCountdown({ duration: 5000, interval }));
  const timer = Object.freeze(result.current.timer);
  rerender(100);
  expect([timer.interval, { ...timer }.interval]).toEqual([100, 100]);
});
