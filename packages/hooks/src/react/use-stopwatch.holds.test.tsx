import { logged, memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mount, mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createCountdown, createStopwatch, persisted, useStopwatch } from '../index.js';

const stateOf = ({ current: { status, elapsed } }) => `${status} ${elapsed}`;

describe.each([
  ['autoStart', { autoStart: true }, 0],
  ['since', { since: NOW - 5000 }, 5000],
])('paused, with %s', (_, options, from) => {
  const useHeld = (paused) => useStopwatch({ ...options, paused, interval: 100 });

  it('holds the exact reading, from the first render on', () => {
    const { result, rerender, elapse } = mountHook(useHeld, true);
    const seen = [true, false, true, false].map((paused) => {
      rerender(paused);
      elapse(1300);
      return stateOf(result);
    });
    expect(seen).toEqual([
      `paused ${from}`,
      `running ${from + 1300}`,
      `paused ${from + 1300}`,
      `running ${from + 2600}`,
    ]);
  });

  it.each([
    ['pause', `paused ${from}`],
    ['resume', `running ${from + 1000}`],
    ['restart', 'running 1000'],
    ['reset', 'idle 0'],
  ])('outlasts %s(), which counts once it is lifted', (control, expected) => {
    const { result, rerender, elapse } = mountHook(useHeld, true);
    act(() => result.current[control]());
    elapse(1000);
    rerender(false);
    elapse(1000);
    expect(stateOf(result)).toBe(expected);
  });

  it('is paused on a server', () => {
    const Page = () => useHeld(true).status;
    const { container, hydrate } = serve(<Page />);
    expect(container.textContent).toBe('paused');
    hydrate();
    expect(container.textContent).toBe('paused');
  });
});

it('goes on from an offset that changed during a hold', () => {
  const { result, rerender, elapse } = mountHook(useStopwatch, { autoStart: true, paused: true });
  rerender({ autoStart: true, paused: true, offset: 7000 });
  elapse(1000);
  rerender({ autoStart: true, paused: false, offset: 7000 });
  elapse(1000);
  expect(stateOf(result)).toBe('running 8000');
});

it.each([
  [true, 'paused 2000'],
  [false, 'running 3000'],
])('a stored hold, opened with paused %s, is "%s" a second later', (paused, expected) => {
  const options = { autoStart: true, persist: persisted('k', { storage: memoryStorage() }) };
  const first = mountHook(useStopwatch, options);
  first.elapse(2000);
  first.rerender({ ...options, paused: true });
  first.unmount();
  first.elapse(60_000);
  const { result, elapse } = mountHook(useStopwatch, { ...options, paused }, first.clock);
  elapse(1000);
  expect(stateOf(result)).toBe(expected);
});

it.runIf(React.Activity)('takes paused in a hidden <Activity>', () => {
  const Watch = ({ paused }) => useStopwatch({ autoStart: true, paused }).elapsed;
  const page = (mode, paused) => (
    <React.Activity mode={mode}>
      <Watch paused={paused} />
    </React.Activity>
  );
  const { container, rerender, elapse } = mount(page('visible', false));
  elapse(1000);
  rerender(page('hidden', true));
  elapse(5000);
  rerender(page('visible', false));
  expect(container.textContent).toBe('1000');
});

it('a follower shares a stopwatch, and holds it until it is removed', () => {
  const clock = presentDayClock();
  const timer = createStopwatch({ clock, autoStart: true });
  const { result, rerender, elapse, unmount } = mountHook(useStopwatch, { timer }, clock);
  elapse(1000);
  act(result.current.lap);
  rerender({ timer, paused: true });
  elapse(1000);
  expect([stateOf(result), timer.getSnapshot().laps.length]).toEqual(['paused 1000', 1]);
  unmount();
  elapse(1000);
  expect(timer.getElapsed()).toBe(2000);
});

it('createStopwatch only starts paused', () => {
  const clock = presentDayClock();
  const stopwatch = createStopwatch({ clock, autoStart: true, paused: true });
  clock.elapse(1000);
  stopwatch.resume();
  clock.elapse(1000);
  expect(stopwatch.getElapsed()).toBe(1000);
});

it.each([[createCountdown()], [5]])('names a timer that is no stopwatch, case %#', (timer) => {
  expect(mountHook(useStopwatch, { timer }).result.current.status).toBe('invalid');
  expect(logged('error')).toEqual([expect.stringMatching(/timer cannot be .*createStopwatch/)]);
});

describe.each([
  ['pause()', (view, isOn) => act(view.result.current[isOn ? 'pause' : 'resume'])],
  ['paused', (view, paused) => view.rerender({ ...view.options, paused })],
])('%s before a since that is 10 s ahead', (_, stop) => {
  const options = { since: NOW + 10_000 };

  it('still waits for it', () => {
    const view = { ...mountHook(useStopwatch, options), options };
    for (const isOn of [true, false]) stop(view, isOn);
    const readings = [5000, 7000].map((ms) => (view.elapse(ms), view.result.current.elapsed));
    expect(readings).toEqual([0, 2000]);
  });

  it('still waits for it after a reload', () => {
    const stored = { ...options, persist: persisted('k', { storage: memoryStorage() }) };
    const first = { ...mountHook(useStopwatch, stored), options: stored };
    stop(first, true);
    first.unmount();
    const { result, elapse } = mountHook(useStopwatch, stored, first.clock);
    act(result.current.resume);
    elapse(12_000);
    expect(result.current.elapsed).toBe(2000);
  });
});

it('costs work in proportion to the number of followers that hold it', () => {
  const Follower = (props) => useStopwatch(props).elapsed;
  function clockReadsFor(count) {
    const clock = presentDayClock();
    const timer = createStopwatch({ autoStart: true, clock });
    const rows = (paused) =>
      Array.from({ length: count }, (_, key) => <Follower key={key} {...{ timer, paused }} />);
    const { rerender } = mount(rows(false), clock);
    const reads = vi.spyOn(clock, 'steady');
    rerender(rows(true));
    rerender(rows(false));
    return reads.mock.calls.length;
  }
  expect(clockReadsFor(200) / clockReadsFor(20)).toBeLessThanOrEqual(10);
});
