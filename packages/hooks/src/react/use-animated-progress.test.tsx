import { logged, presentDayClock } from '#test/index.js';
import { mountHook, setPageHidden, stubMedia } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { createCountdown, useAnimatedProgress } from '../index.js';

it('renders each frame', () => {
  const { result, elapse } = mountHook(() => useAnimatedProgress({ duration: 160, to: 10 }));
  elapse(48);
  expect(result.current.value).toBeCloseTo(3);
  elapse(200);
  expect(result.current).toMatchObject({ value: 10, status: 'completed' });
});

describe('with a new `to`', () => {
  function follow(options, script) {
    const { result, elapse, rerender } = mountHook(
      (to) => useAnimatedProgress({ duration: 800, to, ...options }),
      100,
    );
    return script.map(([ms, to]) => {
      elapse(ms);
      rerender(to);
      return Math.round(result.current.value);
    });
  }

  it('glides there from the end', () => {
    expect(
      follow({}, [
        [800, 250],
        [400, 250],
        [400, 250],
      ]),
    ).toEqual([100, 175, 250]);
  });

  it('glides there from where it is', () => {
    expect(
      follow({}, [
        [400, 250],
        [400, 250],
        [400, 250],
      ]),
    ).toEqual([50, 150, 250]);
  });

  it('holds still while that is loading', () => {
    expect(
      follow({}, [
        [400, null],
        [400, 250],
        [400, 250],
      ]),
    ).toEqual([50, 50, 150]);
  });

  it('goes on repeating', () => {
    expect(
      follow({ repeat: true }, [
        [400, 250],
        [400, 250],
        [800, 250],
      ]),
    ).toEqual([50, 150, 125]);
  });

  it('does not start one that is idle', () => {
    expect(
      follow({ autoStart: false }, [
        [400, 250],
        [400, 250],
      ]),
    ).toEqual([0, 0]);
  });
});

it('completes before an unmount can pass over its end', () => {
  const onComplete = vi.fn();
  const { clock, unmount } = mountHook(() => useAnimatedProgress({ onComplete }));
  clock.elapseBlocking(1000);
  unmount();
  expect(onComplete).toHaveBeenCalledOnce();
});

it('gives values to onFrame instead of rendering', () => {
  const onFrame = vi.fn();
  const { result, elapse } = mountHook(() => useAnimatedProgress({ duration: 160, onFrame }));
  const before = result.current;
  elapse(80);
  expect(result.current).toBe(before);
  expect(onFrame).toHaveBeenLastCalledWith(0.5);
  elapse(80);
  expect(onFrame).toHaveBeenLastCalledWith(1);
});

it('completes in a hidden tab, with no frames', () => {
  const onComplete = vi.fn();
  const { clock, elapse } = mountHook(() => useAnimatedProgress({ duration: 5000, onComplete }));
  setPageHidden(true);
  expect(clock.pendingTimers).toHaveLength(1);
  elapse(5000);
  expect(onComplete).toHaveBeenCalledOnce();
});

it('jumps under reduced motion, and still completes on time', () => {
  stubMedia('reduced-motion');
  const { result, elapse } = mountHook(() => useAnimatedProgress({ duration: 1000 }));
  expect(result.current).toMatchObject({ value: 1, status: 'running' });
  elapse(1000);
  expect(result.current.status).toBe('completed');
});

it.each([
  [[], 0.4],
  [['reduced-motion'], 0.25],
])('follows a countdown, with media %j', (media, value) => {
  stubMedia(...media);
  const clock = presentDayClock();
  const timer = createCountdown({ duration: 4000, clock });
  const { result, elapse } = mountHook(() => useAnimatedProgress({ timer }), undefined, clock);
  elapse(1600);
  act(result.current.stop);
  expect(result.current).toMatchObject({ value, status: 'paused' });
});

it.each([500, 1000])('an animation glides to a `to` that changes %i ms after animateTo', (wait) => {
  const { result, elapse, rerender } = mountHook(useAnimatedProgress, { to: 10 });
  elapse(1000);
  act(() => result.current.animateTo(50));
  elapse(wait);
  const { value } = result.current;
  rerender({ to: 100 });
  expect(result.current.value).toBeCloseTo(value, -0.5);
  elapse(1000);
  expect(result.current).toMatchObject({ value: 100, status: 'completed' });
});

it('lets onComplete tell which end it has reached', () => {
  const ends = [];
  const { result, elapse } = mountHook(() => {
    const animation = useAnimatedProgress({ onComplete: () => ends.push(animation.direction) });
    return animation;
  });
  const moves = [['start'], ['reverse'], ['animateTo', 5], ['animateTo', 2]];
  for (const [control, value] of moves) {
    act(() => result.current[control](value));
    elapse(1000);
  }
  expect(ends).toEqual(['forward', 'reverse', 'forward', 'reverse']);
});

it('is not completed in the render that brings a new `to`', () => {
  const seen = [];
  const { elapse, rerender } = mountHook((to) => seen.push(useAnimatedProgress({ to }).status), 1);
  elapse(1000);
  seen.length = 0;
  rerender(2);
  expect(new Set(seen)).toEqual(new Set(['running']));
});

it('holds the countdown that it follows, until it is removed', () => {
  const clock = presentDayClock();
  const timer = createCountdown({ duration: 4000, clock });
  const { result, elapse, unmount } = mountHook(
    useAnimatedProgress,
    { timer, paused: true },
    clock,
  );
  elapse(1000);
  expect(result.current).toMatchObject({ status: 'paused', value: 0 });
  unmount();
  elapse(1000);
  expect(timer.getRemaining()).toBe(3000);
});

it('gives onFrame the last value before an overdue end, and reports one that throws', () => {
  const log = [];
  const onFrame = (value) => (value ? log.push(value) : expect.fail('broken'));
  const options = { onFrame, onComplete: () => log.push('complete') };
  const { clock, rerender } = mountHook(useAnimatedProgress, options);
  expect(logged('error')[0]).toContain('broken');
  clock.elapseBlocking(1000);
  rerender({ ...options, duration: 5000 });
  expect(log).toEqual([1, 'complete']);
});

it('settles on a duration that differs in every render, with onFrame too', () => {
  const clock = presentDayClock();
  const useMoving = vi.fn(() => {
    if (useMoving.mock.calls.length > 50) throw new Error('It renders without end');
    useAnimatedProgress({ duration: 9000 - clock.elapsed, onFrame() {} });
    clock.elapseBlocking(2);
  });
  mountHook(useMoving, {}, clock).elapse(1000);
  expect(logged('warn')).toEqual([expect.stringContaining('differs in every render')]);
});
