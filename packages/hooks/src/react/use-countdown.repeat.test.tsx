import { logged, NOW, presentDayClock } from '#test/index.js';
import { mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { createCountdown, createServerClock, persisted, useCountdown } from '../index.js';

function setUp(options, clock = presentDayClock()) {
  const ends = [];
  const onComplete = ({ wasExpired }) => ends.push(wasExpired ? 'expired' : clock.now() - NOW);
  return {
    ...mountHook(
      (props) => useCountdown({ duration: 1000, onComplete, ...options, ...props }),
      {},
      clock,
    ),
    ends,
  };
}

describe('repeat', () => {
  it('makes that many runs, which lateness does not move', () => {
    const { result, clock, ends, elapse } = setUp({ repeat: 3, overtime: true });
    clock.elapseBlocking(1300);
    elapse(3700);
    expect([ends, result.current.status, result.current.remaining]).toEqual([
      [1300, 2000, 3000],
      'completed',
      -2000,
    ]);
  });

  it.each([
    [true, 'running', 600],
    [3, 'completed', 0],
  ])('of %s collapses the runs missed in a sleep into one completion', (repeat, status, left) => {
    const { result, clock, ends } = setUp({ repeat });
    act(() => clock.sleep(10_400));
    expect([ends, result.current.status, result.current.timer.getRemaining()]).toEqual([
      [10_400],
      status,
      left,
    ]);
  });

  it('extends one run alone, and counts anew after a restart', () => {
    const { result, ends, elapse } = setUp({ repeat: 2 });
    act(() => result.current.extend(500));
    elapse(3000);
    act(() => result.current.restart());
    elapse(3000);
    expect(ends).toEqual([1500, 2500, 4000, 5000]);
  });

  it('can be lowered under way, and does not spin on an empty run', () => {
    const { ends, elapse, rerender } = setUp({ repeat: true });
    elapse(2500);
    rerender({ repeat: 1 });
    elapse(5000);
    rerender({ duration: 0 });
    elapse(5000);
    expect(ends).toEqual([1000, 2000, 3000, 'expired']);
  });

  it('shows a new run at its full length without ticks, though it is seen a little late', () => {
    const { result, clock, elapse } = setUp({ repeat: true, renderTicks: false });
    clock.elapseBlocking(1003);
    elapse(0);
    expect(result.current).toMatchObject({ remaining: 1000, seconds: 1, progress: 0 });
  });

  it('arms the milestones in each run', () => {
    const onMilestone = vi.fn();
    setUp({ repeat: 3, milestones: [400], onMilestone }).elapse(9000);
    expect(onMilestone).toHaveBeenCalledTimes(3);
  });

  it('keeps its count through a reload, on a server clock too', async () => {
    const options = { repeat: 4, persist: persisted('k') };
    const { clock: device, elapse, unmount } = setUp(options);
    elapse(1500);
    unmount();
    device.elapse(1000);
    const { ends } = setUp(options, createServerClock({ fetchTime: () => device.now() }, device));
    await act(() => device.elapseAsync(9000));
    expect(ends).toEqual(['expired', 3000, 4000]);
  });

  it('completes each run in both of two tabs', () => {
    const options = { repeat: 2, persist: persisted('k') };
    const first = setUp(options);
    const second = setUp(options, first.clock);
    first.elapse(9000);
    expect([first.ends, second.ends]).toEqual([
      [1000, 2000],
      [1000, 2000],
    ]);
  });

  it('is served at its full length', () => {
    const Seconds = () => useCountdown({ duration: 5000, repeat: true }).seconds;
    const { container, hydrate, elapse } = serve(<Seconds />);
    expect(container.textContent).toBe('5');
    hydrate();
    elapse(7000);
    expect(container.textContent).toBe('3');
  });

  it.each([{ repeat: 0 }, { repeat: 1.5 }, { repeat: 2, to: NOW + 1000 }])(
    'is named when it is bad, as in %j',
    (options) => {
      const { ends, elapse, clock } = setUp(options);
      elapse(5000);
      expect([ends, logged('error')]).toEqual([
        [1000],
        [expect.stringMatching('repeat cannot be')],
      ]);
      expect(() => createCountdown({ duration: 1000, clock, ...options })).toThrow(
        'repeat cannot be',
      );
    },
  );
});

describe('onStatusChange', () => {
  it('hears of each change after mount, through controls, options and a new countdown', () => {
    const changes = [];
    const { result, elapse, rerender } = setUp({
      onStatusChange: (status, previous) => changes.push(`${previous}>${status}`),
    });
    rerender({ paused: true });
    act(() => result.current.restart());
    rerender({ paused: false });
    elapse(1000);
    rerender({ duration: 2000 });
    rerender({ duration: null });
    expect(changes).toEqual([
      'running>paused',
      'paused>running',
      'running>completed',
      'completed>running',
      'running>idle',
    ]);
  });

  it('hears of an end that is restarted at once, outside React too', () => {
    const onStatusChange = vi.fn();
    const clock = presentDayClock();
    const countdown = createCountdown({
      duration: 1000,
      clock,
      onStatusChange,
      onComplete: () => countdown.restart(),
    });
    clock.elapse(1000);
    expect(onStatusChange.mock.calls).toEqual([
      ['completed', 'running'],
      ['running', 'completed'],
    ]);
  });
});
