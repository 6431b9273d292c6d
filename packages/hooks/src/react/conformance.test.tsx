// What every hook has in common. The timers' contract has more, in contract.test.tsx.
import { performReactRefresh, register } from '#test/fast-refresh.js';
import { logged, NOW, presentDayClock } from '#test/index.js';
import { mount, mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { lazy, startTransition, Suspense, useEffect, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import * as hooks from '../index.js';
import { useNextOccurrence, useSchedule } from '../schedule.js';

const { periodic, useAnimatedProgress, useCountdown, usePausableTimer, useSequence, useStopwatch } =
  hooks;

const MISSING = [null, undefined];
const BAD = [NaN, -1, 'soon', {}];

function useCalls() {
  const [calls, setCalls] = useState(0);
  return [calls, () => setCalls((count) => count + 1)];
}

/** Calls a debouncer at mount, and whenever its wait changes. */
function useDebouncing(useDebouncer, min) {
  const [calls, count] = useCalls();
  const call = useDebouncer(count);
  const [last, setLast] = useState({});
  useEffect(() => {
    if (Object.is(last.min, min) && 'min' in last) return;
    // eslint-disable-next-line react-hooks/set-state-in-effect -- it must survive Fast Refresh
    setLast({ min });
    call();
  }, [last, min, call]);
  return calls;
}

/**
 * Each hook as a function from its main option to what it shows. `shows` is that 3 s after a mount
 * with 1000, and `changed` is that 1 s after a mount with 9000 that was changed to 500 at once.
 * `accepts` has those of the bad values that it has no reason to log.
 */
const HOOKS = {
  useCountdown: {
    use: (ms) => useCountdown({ duration: ms && ms * 5 }).remaining,
    shows: 2000,
    changed: 2000,
    accepts: [-1],
  },
  useTimeLeft: {
    use: (ms) => hooks.useTimeLeft(ms && NOW + ms * 5),
    shows: 2000,
    changed: 2000,
    accepts: [-1],
  },
  useStopwatch: {
    use: (offset) => useStopwatch({ offset, autoStart: true }).elapsed,
    shows: 4000,
    changed: 1000,
  },
  useAnimatedProgress: {
    use: (to) => Math.round(useAnimatedProgress({ to, duration: 4000 }).value / 25),
    shows: 30,
    changed: 5,
    accepts: [-1],
  },
  usePausableTimer: {
    use: (ms) => usePausableTimer(ms, () => {}, { autoStart: true, periodic: true }).tick,
    shows: 3,
    changed: 2,
  },
  useSequence: {
    use: (interval) => useSequence({ value: 1, interval, autoStart: true }).count,
    shows: 3,
    changed: 2,
  },
  useIdle: {
    use: (ms) => useCountdown({ timer: hooks.useIdle({ timeout: ms && ms * 5 }).timer }).remaining,
    shows: 2000,
    changed: 2000,
  },
  usePageVisible: {
    use: (ms) =>
      useCountdown({ duration: ms && ms * 5, paused: !hooks.usePageVisible() }).remaining,
    shows: 2000,
    changed: 2000,
    accepts: [-1],
  },
  useTimeParts: {
    use(ms) {
      const { timer } = useCountdown({ duration: ms && ms * 5, interval: null });
      return hooks.useTimeParts(timer, { units: ['seconds'] })?.[0].value;
    },
    shows: 2,
    changed: 2,
    accepts: [-1],
  },
  useNow: { use: (interval) => hooks.useNow({ interval }), shows: NOW + 3000, changed: NOW + 1000 },
  useTimeout: {
    use(delay) {
      const [calls, count] = useCalls();
      hooks.useTimeout(count, delay);
      return calls;
    },
    shows: 1,
    changed: 1,
    accepts: [-1],
  },
  useInterval: {
    use(period) {
      const [calls, count] = useCalls();
      hooks.useInterval(count, period);
      return calls;
    },
    shows: 3,
    changed: 2,
  },
  usePolling: {
    use(interval) {
      const clock = hooks.useClock();
      return hooks.usePolling(() => hooks.delay(0, () => clock.elapsed, { clock }), interval).data;
    },
    shows: 3000,
    changed: 1000,
  },
  useAsyncIterable: {
    use: (ms) =>
      hooks.useAsyncIterable(({ clock }) => periodic(ms, () => clock.elapsed, { clock }), [ms])
        .value,
    shows: 3000,
    changed: 1000,
    // The source's error is its result.
    accepts: BAD,
  },
  useSchedule: {
    use: (ms) => +useSchedule(ms && { cron: `*/${ms / 500} * * * * *` }).next,
    shows: NOW + 4000,
    changed: NOW + 2000,
  },
  useNextOccurrence: {
    use: (ms) => +useNextOccurrence(ms && { cron: `*/${ms / 500} * * * * *` }),
    shows: NOW + 4000,
    changed: NOW + 2000,
  },
  useDeferred: {
    use: (min) =>
      useDebouncing(function useCall(task) {
        const { defer } = hooks.useDeferred({ min });
        return () => defer('a', task);
      }, min),
    shows: 1,
    changed: 1,
    isCalledAtMount: true,
  },
  useDebouncedCallback: {
    use: (min) =>
      useDebouncing(function useCall(task) {
        return hooks.useDebouncedCallback(task, { min });
      }, min),
    shows: 1,
    changed: 1,
    isCalledAtMount: true,
  },
  useThrottledCallback: {
    use: (period) =>
      useDebouncing(function useCall(task) {
        return hooks.useThrottledCallback(task, period, { leading: false });
      }, period),
    shows: 1,
    changed: 1,
    isCalledAtMount: true,
  },
  useDebouncedState: {
    use: (min) => hooks.useDebouncedState(min, { min }).value,
    shows: 1000,
    changed: 500,
  },
  'useStopwatch with since': {
    use: (ms) => useStopwatch({ since: ms && NOW - ms }).elapsed,
    shows: 4000,
    changed: 1000,
    accepts: [-1],
  },
  'useCountdown with repeat': {
    use: (repeat) => useCountdown({ duration: 400, repeat, interval: 100 }).remaining,
    shows: 200,
    changed: 200,
  },
  useDebouncedValue: {
    use: (min) => hooks.useDebouncedValue(min, { min }),
    shows: 1000,
    changed: 500,
  },
};

it('covers every hook', () => {
  const names = [...Object.keys(hooks), 'useSchedule', 'useNextOccurrence'];
  expect(names.filter((name) => /^use(?!Clock)/.test(name) && !HOOKS[name])).toEqual([]);
});

describe.each(Object.entries(HOOKS))(
  '%s',
  (name, { use: useHook, shows, changed, accepts = [], isCalledAtMount }) => {
    it('takes a changed option', async () => {
      const { result, rerender, elapseAsync } = mountHook(useHook, 9000);
      rerender(500);
      await elapseAsync(1000);
      expect(result.current).toBe(changed);
    });

    it.each([...MISSING, ...BAD])('survives %o, and recovers', async (bad) => {
      const { result, rerender, elapseAsync } = mountHook(({ value }) => useHook(value), {
        value: bad,
      });
      rerender({ value: bad });
      const isLogged = BAD.includes(bad) && !accepts.includes(bad);
      expect(logged('error')).toEqual(isLogged ? [expect.stringContaining('tminus: ')] : []);
      rerender({ value: 500 });
      await elapseAsync(1000);
      expect(result.current).toBe(changed);
    });

    it('keeps its state through Fast Refresh', async () => {
      const [Before, After] = ['before', 'after'].map(
        (word) =>
          function Edited() {
            return `${word} ${useHook(1000)}`;
          },
      );
      register(Before, name);
      const { container, elapseAsync } = mount(<Before />);
      await elapseAsync(2000);
      const shown = container.textContent;
      register(After, name);
      await act(async () => void performReactRefresh());
      expect(container.textContent).toBe(shown.replace('before', 'after'));
      await elapseAsync(1000);
      expect(container.textContent).toBe(`after ${shows}`);
    });

    it.skipIf(isCalledAtMount)(
      "leaves the server's content under a <Suspense> that is loading",
      async () => {
        function Page({ Content }) {
          useHook(1000);
          return (
            <Suspense fallback="fallback">
              <Content />
            </Suspense>
          );
        }
        const { container, hydrate } = serve(<Page Content={() => <p>content</p>} />);
        hydrate(<Page Content={lazy(() => new Promise(() => {}))} />);
        await act(async () => {});
        expect(container.textContent).toBe('content');
      },
    );

    it('does not restart a transition', async () => {
      const clock = presentDayClock();
      const firstRenders = vi.fn();
      let ticks = 0;
      let navigate;
      // Each part takes long enough for React to yield after it, and time moves in every such gap.
      function Part({ index }) {
        if (!index) firstRenders();
        for (const end = performance.now() + 4; performance.now() < end;);
        if (ticks++ < 20) setImmediate(() => clock.elapse(500));
        return index;
      }
      function Router() {
        const [parts, setParts] = useState([]);
        useEffect(() => void (navigate = () => setParts([0, 1, 2, 3])), []);
        return parts.map((index) => <Part key={index} index={index} />);
      }
      const Ticker = () => void useHook(1000);
      const { container } = mount([<Ticker key="a" />, <Router key="b" />], clock);
      vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
      startTransition(navigate);
      await expect.poll(() => container.textContent, { interval: 10, timeout: 4000 }).toBe('0123');
      // StrictMode renders twice.
      expect(firstRenders).toHaveBeenCalledTimes(2);
    });
  },
);

it.each(
  Object.entries({
    useCountdown: (autoStart) => useCountdown({ duration: 5000, autoStart }),
    useStopwatch: (autoStart) => useStopwatch({ autoStart }),
    useAnimatedProgress: (autoStart) => useAnimatedProgress({ autoStart }),
    usePausableTimer: (autoStart) => usePausableTimer(5000, () => {}, { autoStart }),
    useSequence: (autoStart) => useSequence({ value: 1, autoStart }),
  }),
)('%s starts when autoStart turns true', (_, useTimer) => {
  const { result, rerender } = mountHook(useTimer, false);
  expect(result.current.status).toMatch(/idle|paused/);
  rerender(true);
  expect(result.current.status).toMatch(/running|active/);
});

it.each([
  [
    'overtime',
    (is) => useCountdown({ duration: 500, overtime: is, interval: 500 }).remaining,
    -1500,
  ],
  ['interval', (is) => useCountdown({ duration: 4500, interval: is ? 100 : null }).remaining, 2500],
  [
    'interval, for its timer',
    (is) => useCountdown({ duration: 500, interval: is ? 100 : null }).timer.interval,
    100,
  ],
  [
    "a stopwatch's interval",
    (is) => useStopwatch({ autoStart: true, interval: is ? 300 : null }).elapsed,
    1800,
  ],
  [
    "an animation's duration",
    (is) => useAnimatedProgress({ duration: is ? 500 : 2000, repeat: 2 }).status,
    'completed',
  ],
  [
    "an animation's repeat",
    (is) => useAnimatedProgress({ duration: 1500, repeat: is }).status,
    'running',
  ],
  [
    "an animation's easing",
    (is) => useAnimatedProgress({ duration: 4000, easing: is ? () => 0.9 : undefined }).value,
    0.9,
  ],
])('a change of %s takes effect', (_, useProbe, expected) => {
  const { result, rerender, elapse } = mountHook(useProbe, false);
  elapse(1000);
  rerender(true);
  elapse(1000);
  expect(result.current).toBe(expected);
});

it.each([
  [() => useAnimatedProgress({ to: null }), 'idle', []],
  [() => useAnimatedProgress({ easing: 'bounce' }), 'invalid', [/easing cannot be "bounce"/]],
  [() => useStopwatch({ offset: NaN }), 'invalid', [/offset cannot be NaN/]],
  [() => useStopwatch({ interval: 0, autoStart: true }), 'running', [/interval cannot be 0/]],
  [() => useCountdown({ duration: 5000, interval: NaN }), 'running', [/interval cannot be NaN/]],
  [
    () => useCountdown({ to: NOW + 5000, serverNow: 'now' }),
    'running',
    [/serverNow cannot be "now"/],
  ],
  [
    () => hooks.usePolling(() => {}, 100, { maxBackoff: -1 }),
    'invalid',
    [/maxBackoff cannot be -1/],
  ],
])('names an option that is bad, case %#', (useProbe, status, messages) => {
  expect([mountHook(useProbe).result.current.status, logged('error')]).toEqual([
    status,
    messages.map((message) => expect.stringMatching(message)),
  ]);
});

it.each(
  [
    ['usePausableTimer', (callback) => usePausableTimer(NaN, callback, { autoStart: true })],
    ['useAnimatedProgress', (onComplete) => useAnimatedProgress({ duration: NaN, onComplete })],
    ['useTimeout', (callback) => hooks.useTimeout(callback, NaN)],
    ['useInterval', (callback) => hooks.useInterval(callback, 0)],
    ['usePolling', (callback) => hooks.usePolling(callback, -1)],
    ['useSequence', (onTick) => useSequence({ data: [], onTick, autoStart: true })],
  ].map(([name, hook]) => ({ name, hook })),
)('$name logs a bad duration or source once, and never fires', ({ hook }) => {
  const callback = vi.fn();
  const { result, elapse, rerender } = mountHook(hook, callback);
  rerender(callback);
  elapse(10_000);
  expect([
    result.current?.status ?? 'invalid',
    logged('error').length,
    callback.mock.calls,
  ]).toEqual(['invalid', 1, []]);
});

it('every hook renders on the server without the clock, and hydrates', () => {
  function All() {
    const values = [
      hooks.useNow(),
      useStopwatch({ autoStart: true }).elapsed,
      useAnimatedProgress().value,
      usePausableTimer(100, () => {}, { autoStart: true }).status,
      hooks.useDeferred().isPending,
      useSequence({ data: ['a'], autoStart: true }).step.value,
    ];
    return <p>{JSON.stringify(values)}</p>;
  }
  const { container, hydrate } = serve(<All />);
  expect(container.textContent).toBe('[null,0,0,"active",false,"a"]');
  hydrate();
  expect(container.textContent).toBe(`[${NOW},0,0,"active",false,"a"]`);
});
