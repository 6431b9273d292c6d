import { memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mount, mountHook } from '#test/react.jsx';
import { act } from '@testing-library/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  createCountdown,
  createSequence,
  createServerClock,
  persisted,
  useCountdown,
} from '../index.js';

const mountCountdown = (options, clock) =>
  mountHook((props) => useCountdown({ ...options, ...props }), {}, clock);

function Left(options) {
  const { status, remaining } = useCountdown(options);
  return `${status} ${remaining} `;
}

const SOURCES = {
  'its own countdown': () => ({ duration: 60_000 }),
  'a shared countdown': (clock) => ({ timer: createCountdown({ duration: 60_000, clock }) }),
  'the step of a sequence'(clock) {
    const sequence = createSequence({ data: [1, 2], interval: 60_000, clock });
    sequence.start();
    return { timer: sequence.timer };
  },
};

describe.each(Object.keys(SOURCES))('paused, on %s,', (kind) => {
  function setUp() {
    const clock = presentDayClock();
    return mountCountdown(SOURCES[kind](clock), clock);
  }

  it.each([
    [[], [], 'running'],
    [['pause'], [], 'paused'],
    [[], ['pause'], 'paused'],
    [['pause'], ['resume'], 'running'],
    [['pause'], ['restart'], 'running'],
    [[], ['reset'], 'idle'],
  ])('with %j before it and %j under it, gives back a run that is %s', (before, under, status) => {
    const { result, rerender, elapse } = setUp();
    for (const control of before) act(() => result.current[control]());
    rerender({ paused: true });
    for (const control of under) act(() => result.current[control]());
    elapse(5000);
    rerender({ paused: false });
    expect(result.current).toMatchObject({ status, remaining: 60_000 });
  });

  it('shows that it has been turned off, at every frame in a hidden page too', () => {
    const { result, rerender } = setUp();
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
    rerender({ interval: 'frame', paused: true });
    rerender({ interval: 'frame', paused: false });
    expect(result.current.status).toBe('running');
  });
});

describe('in overtime', () => {
  it('a run that was held from the start counts on when released', () => {
    const { result, rerender, elapse } = mountCountdown({
      to: NOW - 5000,
      overtime: true,
      paused: true,
    });
    elapse(9000);
    rerender({ paused: false });
    elapse(2000);
    expect(result.current.remaining).toBe(-7000);
  });

  it('paused holds the time, through a reload too', () => {
    const options = { duration: 1000, overtime: true, persist: persisted('k') };
    const { clock, rerender, elapse, unmount } = mountCountdown(options);
    elapse(4000);
    rerender({ paused: true });
    elapse(9000);
    unmount();
    const { result } = mountCountdown(options, clock);
    elapse(1000);
    expect(result.current).toMatchObject({ status: 'completed', remaining: -4000 });
  });
});

describe('followers', () => {
  it('hold a timer until the last of them lets go, or is removed', () => {
    const clock = presentDayClock();
    const timer = createCountdown({ duration: 60_000, clock });
    const [first, second] = [1, 2].map(() => mountCountdown({ timer, paused: true }, clock));
    first.rerender({ paused: false });
    expect(timer.getSnapshot().status).toBe('paused');
    second.unmount();
    expect(timer.getSnapshot().status).toBe('running');
  });

  it('do not pass a hold off as a control, which would win over the stored run', async () => {
    const device = presentDayClock();
    const options = { duration: 60_000, persist: persisted('k') };
    const visit = mountCountdown(options, device);
    visit.elapse(40_000);
    visit.unmount();
    const Page = () => <Left timer={useCountdown(options).timer} paused />;
    const { container } = mount(<Page />, createServerClock({ fetchTime: device.now }, device));
    await act(() => device.elapseAsync(5000));
    expect(container.textContent).toBe('paused 20000 ');
  });

  it('that leave with the owner leave the stored run held', async () => {
    const options = { duration: 60_000, persist: persisted('k') };
    const Page = () => <Left timer={useCountdown(options).timer} paused />;
    const { clock, unmount } = mount(<Page />);
    unmount();
    await clock.elapseAsync(30_000);
    expect(mount(<Page />, clock).container.textContent).toBe('paused 60000 ');
  });

  it('cost work in proportion to their number', () => {
    function clockReadsFor(count) {
      const clock = presentDayClock();
      const timer = createCountdown({ duration: 60_000, clock });
      const rows = (paused) =>
        Array.from({ length: count }, (_, key) => (
          <Left key={key} {...{ timer, paused }} milestones={[1000]} />
        ));
      const { rerender } = mount(rows(false), clock);
      const reads = vi.spyOn(clock, 'steady');
      rerender(rows(true));
      rerender(rows(false));
      return reads.mock.calls.length;
    }
    expect(clockReadsFor(200) / clockReadsFor(20)).toBeLessThanOrEqual(10);
  });
});

it('tells nobody and stores nothing when a control changes nothing', () => {
  const storage = memoryStorage();
  const persist = persisted('k', { storage });
  const { result, rerender, elapse } = mountCountdown({ duration: 60_000, persist });
  elapse(1000);
  rerender({ paused: true });
  const listener = vi.fn();
  const stop = result.current.timer.watch(null, listener);
  const { writes } = storage;
  act(() => ['start', 'resume'].forEach((control) => result.current[control]()));
  act(() => result.current.extend(0));
  stop();
  expect([listener.mock.calls, storage.writes]).toEqual([[], writes]);
});

describe.runIf(React.Activity)('in a hidden Activity', () => {
  const app = (mode, props) => (
    <React.Activity mode={mode}>
      <Left {...props} />
    </React.Activity>
  );

  it.each(Object.keys(SOURCES))('paused holds %s from the render that hides it', (kind) => {
    const clock = presentDayClock();
    const source = SOURCES[kind](clock);
    const { container, rerender, elapse } = mount(app('visible', source), clock);
    elapse(10_000);
    rerender(app('hidden', { ...source, paused: true }));
    elapse(90_000);
    rerender(app('visible', source));
    expect(container.textContent).toBe('running 50000 ');
  });

  it('paused is applied at each commit', () => {
    const { container, rerender, elapse } = mount(app('visible', { duration: 60_000 }));
    for (const paused of [false, true, false]) {
      rerender(app('hidden', { duration: 60_000, paused }));
      elapse(10_000);
    }
    rerender(app('visible', { duration: 60_000 }));
    expect(container.textContent).toBe('running 40000 ');
  });

  it('a follower that is removed lets go', () => {
    const clock = presentDayClock();
    const timer = createCountdown({ duration: 60_000, clock });
    const { rerender } = mount(app('visible', { timer, paused: true }), clock);
    rerender(app('hidden', { timer, paused: true }));
    rerender(null);
    expect(timer.getSnapshot().status).toBe('running');
  });
});
