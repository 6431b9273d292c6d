import { logged, NOW, presentDayClock } from '#test/index.js';
import { mountHook, setPageHidden } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { createCountdown, persisted, useCountdown } from '../index.js';

const MILESTONES = [2500, { seconds: 30 }, 10_000];

describe.each(['its own', 'a shared'])('on %s countdown, a milestone', (kind) => {
  function setUp(setting = { duration: 60_000 }, clock = presentDayClock()) {
    const calls = [];
    const source = kind === 'its own' ? setting : { timer: createCountdown({ ...setting, clock }) };
    const onMilestone = (ms) => calls.push([ms, clock.elapsed]);
    const view = mountHook(
      (props) => useCountdown({ ...source, milestones: [...MILESTONES], onMilestone, ...props }),
      {},
      clock,
    );
    return { ...view, calls };
  }

  it('is told once and exactly, in a hidden tab and through renders', () => {
    const { calls, elapse, rerender } = setUp();
    setPageHidden(true);
    elapse(30_000);
    rerender({ interval: null });
    elapse(60_000);
    expect(calls).toEqual([
      [30_000, 30_000],
      [10_000, 50_000],
      [2500, 57_500],
    ]);
  });

  it('is not told if it had passed at mount', () => {
    const { calls, elapse } = setUp({ to: NOW + 10_000 });
    elapse(60_000);
    expect(calls).toEqual([[2500, 7500]]);
  });

  it.each([
    ['a sleep', ({ clock }) => clock.sleep(55_000)],
    ['a shortening', ({ result }) => result.current.extend(-55_000)],
  ])('is the last one passed, after %s', (_, skip) => {
    const view = setUp();
    act(() => skip(view));
    expect(view.calls).toEqual([[10_000, 0]]);
  });

  it.each([
    ['restart', undefined],
    ['extend', 35_000],
  ])('is armed again by %s', (control, argument) => {
    const { result, calls, elapse } = setUp();
    elapse(35_000);
    act(() => result.current[control](argument));
    elapse(35_000);
    expect(calls).toEqual([
      [30_000, 30_000],
      [30_000, 65_000],
    ]);
  });

  it('waits through a pause, and follows a changed list', () => {
    const { calls, elapse, rerender } = setUp();
    rerender({ paused: true });
    elapse(90_000);
    rerender({ milestones: [59_000] });
    elapse(40_000);
    expect(calls).toEqual([[59_000, 91_000]]);
  });

  it('that is bad is named, and stops nothing', () => {
    const { result, rerender } = setUp();
    rerender({ milestones: ['soon'] });
    expect([result.current.status, logged('error')]).toEqual([
      'running',
      [expect.stringMatching(/milestones cannot be "soon"/)],
    ]);
  });
});

it('does not tell of milestones that passed while the page was closed', () => {
  const calls = [];
  const clock = presentDayClock();
  const options = {
    clock,
    duration: 60_000,
    persist: persisted('k'),
    milestones: MILESTONES,
    onMilestone: (ms) => calls.push(ms),
  };
  createCountdown(options).dispose();
  clock.elapse(40_000);
  const countdown = createCountdown(options);
  clock.flushTimers();
  countdown.dispose();
  expect(calls).toEqual([10_000, 2500]);
});
