// Values that an app works out anew in each render. The five timers' lengths are in the contract.
import { logged, NOW, presentDayClock } from '#test/index.js';
import { mount, mountActivity, mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { Countdown, CountdownRing } from '@tminus/components';
import { Activity, useEffect, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import * as hooks from '../index.js';

const { useAsyncIterable, useCountdown, usePolling, useTimeLeft, useTimeout } = hooks;
const END = NOW + 3001;

/** A component whose callback sets state, and whose renders each take 2 ms. */
function appOf(useTimer, clock, getNow = () => clock.now()) {
  const calls = vi.fn();
  function App() {
    const [count, setCount] = useState(0);
    if (count > 20) throw new Error('It calls back without end');
    const content = useTimer(getNow(), () => (calls(), setCount((count) => count + 1)));
    clock.elapseBlocking(2);
    return content?.type ? content : null;
  }
  return { App, calls };
}

const INLINE = {
  'a delay': [(now, call) => useTimeout(call, END - now), /`delay` differs.*useTimeLeft/],
  "a widget's duration": [
    (now, onComplete) => <CountdownRing duration={END - now} onComplete={onComplete} />,
    /`duration` differs in every render.*`to=/,
  ],
  'a to of now': [
    (now, onComplete) => useCountdown({ to: new Date(now), onComplete }),
    /`to` moves/,
  ],
  "a widget's to in the past": [
    (now, onComplete) => <Countdown to={now - 60_000} onComplete={onComplete} />,
    /`to` moves/,
  ],
  'a since': [
    (now, onComplete) => useCountdown({ since: now - 9000, duration: 5000, onComplete }),
    /`since` moves/,
  ],
  "useTimeLeft's to": [(now, onComplete) => useTimeLeft(now, { onComplete }), /`to` moves/],
};

describe.each(Object.entries(INLINE))('%s', (_, [useTimer, warning]) => {
  it('calls back once, and warns once', () => {
    const clock = presentDayClock();
    const { App, calls } = appOf(useTimer, clock);
    const { elapse, rerender } = mount(<App />, clock);
    for (const ms of [3100, 5000, 60_000]) {
      elapse(ms);
      rerender(<App />);
    }
    elapse(1000);
    expect([calls.mock.calls.length, logged('warn')]).toEqual([
      1,
      [expect.stringMatching(warning)],
    ]);
  });

  it('calls back once after hydration', () => {
    const { App, calls } = appOf(useTimer, { elapseBlocking() {} }, () => NOW + getElapsed());
    let getElapsed = () => 0;
    const { clock, hydrate, elapse } = serve(<App />);
    getElapsed = () => clock.elapsed;
    calls.mockImplementation(() => clock.elapseBlocking(2));
    hydrate();
    elapse(3100);
    elapse(1000);
    expect([calls.mock.calls.length, logged('warn').length]).toEqual([1, 1]);
  });
});

describe.each([
  ['useCountdown', (duration, onComplete) => useCountdown({ duration, onComplete })],
  ['useTimeout', (delay, call) => useTimeout(call, delay)],
])('after the end of a run of %s', (_, useTimer) => {
  it.each([
    [0, [expect.stringContaining('changed to 0 just as its run ended')]],
    [-60_000, []],
  ])('a length of %d is a new run', (next, warnings) => {
    const call = vi.fn();
    const { elapse, rerender } = mountHook((length) => useTimer(length, call), 3000);
    elapse(3000);
    rerender(next);
    elapse(0);
    expect([call.mock.calls.length, logged('warn')]).toEqual([2, warnings]);
  });
});

it.each([
  ['useCountdown', (to, onComplete) => useCountdown({ to, onComplete })],
  ['useTimeLeft', (to, onComplete) => useTimeLeft(to, { onComplete })],
])('%s still completes each of a queue of past deadlines', (_, useTimer) => {
  function useQueue() {
    const [index, setIndex] = useState(0);
    useTimer([NOW - 3000, NOW - 2000, NOW - 1000][index], () => setIndex(index + 1));
    return index;
  }
  expect(mountHook(useQueue).result.current).toBe(3);
});

it.each([
  ['useCountdown', (to, onComplete) => useCountdown({ to, onComplete })],
  ['useTimeLeft', (to, onComplete) => useTimeLeft(to, { onComplete })],
])('%s completes each of some short deadlines that pass before a slow render', (_, useTimer) => {
  const onComplete = vi.fn();
  const { clock, elapse, rerender } = mountHook((to) => useTimer(to, onComplete), NOW + 100);
  elapse(100);
  for (let count = 0; count < 4; count++) {
    const to = clock.now() + 100;
    clock.elapseBlocking(150);
    rerender(to);
  }
  expect(onComplete).toHaveBeenCalledTimes(5);
  logged('warn');
});

it.runIf(Activity)(
  'completes on return, if the end of an inline duration passed while hidden',
  () => {
    const clock = presentDayClock();
    const onComplete = vi.fn();
    const useSale = () => useCountdown({ duration: END - clock.now(), onComplete, interval: null });
    const { elapse, hide, show } = mountActivity(useSale, {}, { clock });
    elapse(800);
    hide();
    elapse(2700);
    show();
    expect(onComplete.mock.calls).toEqual([[{ wasExpired: true }]]);
    logged('warn');
  },
);

it('does not warn of steps that get shorter', () => {
  function useSteps() {
    const [step, setStep] = useState(0);
    useTimeout(() => setStep(step + 1), [250, 120, 60, 30][step]);
    return step;
  }
  const { result, elapse } = mountHook(useSteps);
  for (const ms of [250, 120, 60, 30]) elapse(ms);
  expect([result.current, logged('warn')]).toEqual([4, []]);
});

it('logs a bad length once, though it sinks in every render', () => {
  const { rerender } = mountHook((length) => hooks.usePausableTimer(length, () => {}), -5);
  for (const length of [-250, -500]) rerender(length);
  expect(logged('error')).toHaveLength(1);
});

it('warns of a stopwatch whose since moves with its ticks, and not of a restart', () => {
  const clock = presentDayClock();
  const { elapse, rerender } = mountHook(
    (since) => hooks.useStopwatch({ since: since ?? clock.now() }),
    NOW,
    clock,
  );
  for (const since of [NOW + 1000, NOW + 2000, NOW + 3000]) {
    elapse(1000);
    rerender(since);
  }
  expect(logged('warn')).toEqual([]);
  rerender(null);
  for (let count = 0; count < 3; count++) elapse(1000);
  expect(logged('warn')).toEqual([expect.stringContaining('`since` moves')]);
});

it('lets a follower in the same component keep up with a slider', () => {
  function useBoth(interval) {
    const { timer } = hooks.useSequence({ value: 1, interval });
    return useCountdown({ timer }).duration;
  }
  const { result, rerender } = mountHook(useBoth, 1000);
  for (let interval = 2000; interval < 20_000; interval += 1000) {
    rerender(interval);
    expect(result.current).toBe(interval);
  }
});

describe.each([
  ['usePolling', (fetch, deps) => usePolling(fetch, 5000, { deps })],
  [
    'useAsyncIterable',
    (fetch, deps) =>
      useAsyncIterable(
        (options) => hooks.periodic(700, fetch, { ...options, immediate: true }),
        deps,
      ),
  ],
])('the deps of %s', (name, useWork) => {
  /** Each request takes 10 ms. The starts of the work are counted, and not its later requests. */
  function setUp(useDeps, props) {
    const clock = presentDayClock();
    const starts = vi.fn();
    const fetch = (count) =>
      (typeof count === 'number' && count > 0) || (starts(), hooks.delay(10, undefined, { clock }));
    const view = mountHook((props) => useWork(fetch, useDeps(props, clock)), props, clock);
    // StrictMode's remount opens an iterable twice.
    if (name === 'useAsyncIterable') starts.mock.calls.pop();
    async function pass(ms) {
      for (let time = 0; time < ms; time += 10) await view.elapseAsync(10);
      return starts.mock.calls.length;
    }
    return { ...view, pass };
  }
  const warning = expect.stringContaining('deps[0] differs in every render');

  it('may hold an inline object, which restarts only when its content changes', async () => {
    const { pass, rerender } = setUp((page) => [{ page }], 1);
    expect([await pass(1500), logged('warn')]).toEqual([1, [warning]]);
    rerender(2);
    expect(await pass(1500)).toBe(2);
  });

  it.each([
    ['a function', () => () => {}],
    ['a time', (clock) => clock.now()],
    ['an object with a date', (clock) => ({ from: new Date(clock.now() - 3_600_000) })],
  ])('do not restart without end for %s', async (_, make) => {
    const { pass } = setUp((_, clock) => [make(clock)]);
    expect(await pass(1500)).toBeLessThanOrEqual(4);
    expect(logged('warn')).toEqual([warning]);
  });

  it("restart for each new object from the app's state, however alike", async () => {
    const { pass, rerender } = setUp((filter) => [filter], { page: 1 });
    for (let count = 1; count < 6; count++) {
      expect(await pass(100)).toBe(count);
      rerender({ page: 1 });
    }
  });

  it.runIf(name === 'usePolling')('restart for a client that an effect sets at mount', async () => {
    function useClient() {
      const [client, setClient] = useState(() => new Map());
      useEffect(() => setClient(new Map()), []);
      return [client];
    }
    const { pass } = setUp(useClient);
    await act(async () => {});
    expect(await pass(100)).toBe(2);
  });
});

it('does not loop for an end that is kept from the past with Math.max', () => {
  const clock = presentDayClock();
  const useSale = (now, onComplete) => useCountdown({ to: Math.max(END, now), onComplete });
  const { App, calls } = appOf(useSale, clock);
  mount(<App />, clock).elapse(5000);
  expect([calls.mock.calls.length <= 2, logged('warn').length]).toEqual([true, 1]);
});
