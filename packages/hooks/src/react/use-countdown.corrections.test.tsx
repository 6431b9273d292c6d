import { logged, memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mount, mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createCountdown, createSequence, persisted, useCountdown } from '../index.js';

function setUp(options, clock) {
  const log = [];
  const shown = [];
  function useLogged(props) {
    const countdown = useCountdown({
      onMilestone: (ms) => log.push(ms),
      onStatusChange: (status) => log.push(status),
      onComplete: ({ wasExpired }) => log.push(wasExpired ? 'expired' : 'complete'),
      ...props,
    });
    shown.push(countdown.remaining);
    return countdown;
  }
  const view = mountHook(useLogged, options, clock);
  const set = (changes) => view.rerender((options = { ...options, ...changes }));
  const left = () => view.result.current.timer.getRemaining();
  return { ...view, log, shown, set, left };
}

describe('under one runId', () => {
  const exam = { runId: 'a', to: NOW + 40_000, milestones: [30_000] };

  it.each([
    [9900, -200],
    [10_100, 400],
  ])('a milestone is told once, though at %i ms the end moves by %i', (at, shift) => {
    const { log, set, elapse } = setUp(exam);
    elapse(at);
    set({ to: exam.to + shift });
    elapse(5000);
    expect(log).toEqual([30_000]);
  });

  it.each([-100, 100])('an end that moves by %i ms after completion completes once', (shift) => {
    const { log, set, elapse } = setUp({ ...exam, milestones: [] });
    elapse(40_000);
    set({ to: exam.to + shift });
    elapse(5000);
    expect(log.filter((entry) => entry === 'complete' || entry === 'expired')).toEqual([
      'complete',
    ]);
  });

  it('a completed run that is given time shows it, and says so', () => {
    const { log, set, elapse, result } = setUp(exam);
    elapse(41_000);
    set({ to: NOW + 80_000 });
    expect(result.current).toMatchObject({ status: 'running', remaining: 39_000 });
    elapse(39_000);
    expect(log).toEqual([30_000, 'completed', 'complete', 'running', 'completed']);
  });

  it('a correction into the past completes it', () => {
    const { log, set } = setUp(exam);
    set({ to: NOW - 1 });
    expect(log).toEqual([30_000, 'completed', 'complete']);
  });

  it('keeps the timer and the full length, and shows the new time in the same render', () => {
    const { set, elapse, result, shown } = setUp(exam);
    const { timer } = result.current;
    elapse(10_000);
    shown.length = 0;
    set({ to: NOW + 30_000 });
    expect(result.current).toMatchObject({ duration: 40_000, progress: 0.5 });
    expect(result.current.timer).toBe(timer);
    expect(new Set(shown)).toEqual(new Set([20_000]));
  });

  it('takes its full length from the first correction that gives it any', () => {
    const { set, result } = setUp({ runId: 1, to: NOW - 5000 });
    set({ to: NOW + 8000 });
    expect(result.current).toMatchObject({ status: 'running', duration: 8000 });
  });

  it('a duration alone keeps the time already run', () => {
    const { set, elapse, result, log } = setUp({ runId: 1, duration: 60_000 });
    elapse(20_000);
    set({ duration: 90_000 });
    expect(result.current).toMatchObject({ remaining: 70_000, elapsed: 20_000, duration: 90_000 });
    set({ duration: 15_000 });
    expect(log).toEqual(['completed', 'complete']);
    set({ duration: 25_000 });
    expect(result.current.remaining).toBe(5000);
    act(() => result.current.restart());
    expect(result.current.remaining).toBe(25_000);
  });

  it('a duration beside the same end changes only the full length', () => {
    const { set, result } = setUp(exam);
    act(() => result.current.extend(5000));
    set({ duration: 85_000 });
    expect(result.current).toMatchObject({ remaining: 45_000, duration: 90_000 });
  });

  it('extend and restart arm things again', () => {
    const { log, elapse, result } = setUp(exam);
    elapse(11_000);
    act(() => result.current.extend(5000));
    elapse(40_000);
    act(() => result.current.restart());
    elapse(40_000);
    // prettier-ignore
    expect(log).toEqual([
      30_000, 30_000, 'completed', 'complete', 'running', 30_000, 'completed', 'complete',
    ]);
  });

  it.each([null, 'soon'])('an end of %j waits, and the run goes on when it is back', (to) => {
    const { log, set, elapse, result } = setUp(exam);
    elapse(11_000);
    set({ to });
    expect(result.current.isReady).toBe(false);
    expect(logged('error')).toHaveLength(to ? 1 : 0);
    set({ to: exam.to + 3000 });
    expect(result.current).toMatchObject({ remaining: 32_000, duration: 40_000 });
    elapse(5000);
    expect(log).toEqual([30_000, to ? 'invalid' : 'idle', 'running']);
  });

  it('a hold that is lifted while there is no value does not linger', () => {
    const { set, result } = setUp({ ...exam, paused: true });
    set({ to: null });
    set({ paused: false });
    set({ to: exam.to });
    expect(result.current.status).toBe('running');
  });

  it('an end worked out in each render does not render for ever', () => {
    const clock = presentDayClock();
    const useDrifting = vi.fn(() => {
      const to = clock.now() + 5000;
      const countdown = useCountdown({ runId: 1, to, renderTicks: false });
      clock.elapseBlocking(2);
      return countdown;
    });
    mountHook(useDrifting, {}, clock).rerender({});
    expect(useDrifting.mock.calls.length).toBeLessThan(10);
  });
});

describe('a runId of null', () => {
  it('waits, though there is a duration', () => {
    const { log, set, elapse, result, left } = setUp({ runId: null, duration: 5000 });
    elapse(9000);
    expect([result.current.isReady, log]).toEqual([false, []]);
    set({ runId: 1 });
    expect(left()).toBe(5000);
  });

  it.each([{ duration: 5000 }, { to: NOW + 5000 }, { remaining: 5000 }])(
    'goes on with the run of %j if the same id comes back',
    (time) => {
      const { log, set, elapse, left } = setUp({ runId: 1, onStatusChange: undefined, ...time });
      for (const expected of [2000, 0, 0]) {
        set({ runId: null });
        elapse(3000);
        set({ runId: 1 });
        expect(left()).toBe(expected);
      }
      expect(log).toHaveLength(1);
    },
  );
});

describe('a new runId', () => {
  it('starts a new run, though nothing else has changed', () => {
    const { log, set, elapse, result } = setUp({ runId: 1, duration: 5000 });
    const { timer } = result.current;
    elapse(5000);
    set({ runId: 2 });
    expect(result.current.timer).not.toBe(timer);
    elapse(5000);
    expect(log).toEqual(['completed', 'complete', 'running', 'completed', 'complete']);
  });

  it.each([{}, NaN, true])('cannot be %j', (runId) => {
    expect(setUp({ runId, duration: 5000 }).result.current.status).toBe('running');
    expect(logged('error')).toEqual([
      expect.stringMatching(/runId cannot be .*string or a number/),
    ]);
    expect(() => createCountdown({ runId, duration: 5000 })).toThrow('runId');
  });
});

describe('remaining', () => {
  it('is the time left, of a full length that is `duration` or else its first value', () => {
    expect(setUp({ remaining: '15s', duration: '1m' }).result.current.progress).toBe(0.75);
    const { set, result } = setUp({ remaining: 20_000 });
    set({ remaining: 5000 });
    expect(result.current).toMatchObject({ remaining: 5000, duration: 20_000 });
  });

  it('corrects the run with each new value, and not with the same one', () => {
    const { set, elapse, left, log } = setUp({ remaining: 3000, milestones: [2000] });
    elapse(1100);
    set({ remaining: { seconds: 3 } });
    expect(left()).toBe(1900);
    set({ remaining: 2400 });
    expect(left()).toBe(2400);
    elapse(2400);
    set({ remaining: 300 });
    elapse(300);
    expect(log).toEqual([2000, 'completed', 'complete', 'running', 'completed']);
  });

  it('waits while it is null, and is over when it is negative', () => {
    const { set, elapse, result, log } = setUp({ remaining: null, duration: 1000, overtime: true });
    elapse(5000);
    expect(result.current).toMatchObject({ status: 'idle', isReady: false });
    set({ remaining: -3000 });
    elapse(1000);
    expect([result.current.remaining, log]).toEqual([-4000, ['completed', 'expired']]);
  });

  it('corrects a duration that ran while it was undefined', () => {
    const { set, result } = setUp({ duration: 60_000 });
    const { timer } = result.current;
    set({ remaining: 30_000 });
    expect(result.current).toMatchObject({ progress: 0.5, timer });
  });

  it.each([
    ['pause()', (view) => act(() => view.result.current.pause())],
    ['paused', (view) => view.set({ paused: true })],
  ])('leaves a run that %s stopped standing, through its end too', (_, stop) => {
    const view = setUp({ remaining: 9000 });
    stop(view);
    for (const remaining of [4000, 0, 2000]) {
      view.set({ remaining });
      view.elapse(1000);
      expect(view.left()).toBe(remaining);
    }
    expect(view.log).toEqual(['paused', 'completed', 'complete', 'paused']);
  });

  it('changes together with paused, as on a chess move', () => {
    const { set, elapse, left } = setUp({ remaining: 9000 });
    elapse(1234);
    set({ remaining: 9800, paused: true });
    elapse(5000);
    set({ remaining: 9700, paused: false });
    elapse(700);
    expect(left()).toBe(9000);
  });

  it('leaves an idle countdown idle', () => {
    const { set, elapse, result } = setUp({ remaining: 9000, autoStart: false });
    set({ remaining: 5000 });
    elapse(1000);
    act(() => result.current.start());
    expect(result.current).toMatchObject({ status: 'running', remaining: 5000 });
  });

  it.runIf(React.Activity)('counts from its commit in a hidden <Activity>', () => {
    const Clock = (props) => useCountdown(props).remaining;
    const page = (mode, remaining) => (
      <React.Activity mode={mode}>
        <Clock remaining={remaining} />
      </React.Activity>
    );
    const { rerender, elapse, container } = mount(page('hidden', 9000));
    elapse(2000);
    rerender(page('visible', 9000));
    expect(container.textContent).toBe('7000');
    rerender(page('hidden', 20_000));
    elapse(3000);
    rerender(page('visible', 20_000));
    expect(container.textContent).toBe('17000');
  });

  it('is in the HTML of a server, and counts from hydration', () => {
    const Clock = () => useCountdown({ remaining: 9000 }).remaining;
    const { container, hydrate, elapse } = serve(<Clock />);
    expect(container.textContent).toBe('9000');
    hydrate();
    elapse(1000);
    expect(container.textContent).toBe('8000');
  });

  it.each([
    [{ remaining: 'soon' }, /remaining cannot be "soon"/],
    [{ remaining: NaN }, /remaining cannot be NaN/],
    [{ remaining: 5000, to: NOW + 5000 }, /remaining cannot be 5000: give it or to, not both/],
  ])('refuses %j', (options, message) => {
    expect(setUp(options).result.current.status).toBe('invalid');
    expect(logged('error')).toEqual([expect.stringMatching(message)]);
    expect(() => createCountdown(options)).toThrow(message);
  });
});

describe('setRemaining', () => {
  it('corrects the run', () => {
    const { result, elapse, log } = setUp({ duration: 10_000, milestones: [5000] });
    act(() => result.current.setRemaining('4s'));
    expect(result.current).toMatchObject({ remaining: 4000, duration: 10_000 });
    act(() => result.current.setRemaining(6000));
    elapse(6000);
    act(() => result.current.setRemaining(100));
    elapse(100);
    expect(log).toEqual([5000, 'completed', 'complete', 'running', 'completed']);
  });

  it('gives a waiting countdown its first value', () => {
    const { result } = setUp({ remaining: null, duration: 10_000 });
    act(() => result.current.setRemaining(2000));
    expect(result.current).toMatchObject({ status: 'running', progress: 0.8 });
  });

  it.each([{ remaining: null, duration: 60_000 }, { runId: 1 }])(
    'gives a time that outlasts a new duration, after %j',
    (options) => {
      const { result, set, elapse } = setUp(options);
      act(() => result.current.setRemaining(40_000));
      elapse(1000);
      set({ duration: 90_000 });
      expect(result.current).toMatchObject({ remaining: 39_000, duration: 90_000 });
    },
  );

  it('is news though the option last had the same value', () => {
    const { result, set, elapse, left } = setUp({ remaining: 40_000 });
    elapse(1000);
    set({ remaining: null });
    act(() => result.current.setRemaining(40_000));
    expect(left()).toBe(40_000);
  });

  it('names a bad value, and leaves the run as it was', () => {
    const { result, left } = setUp({ duration: 10_000 });
    expect(() => result.current.setRemaining(undefined)).toThrow('remaining cannot be undefined');
    expect(left()).toBe(10_000);
  });

  it('leaves a listener that comes while the run has time again to hear of its second end', () => {
    const clock = presentDayClock();
    const [early, late] = [vi.fn(), vi.fn()];
    const countdown = createCountdown({ duration: 1000, clock, onComplete: early });
    clock.elapse(1000);
    countdown.setRemaining(500);
    countdown.onComplete(late);
    expect(late).not.toHaveBeenCalled();
    clock.elapse(500);
    expect([early.mock.calls.length, late.mock.calls]).toEqual([1, [[{ wasExpired: false }]]]);
  });

  it("moves the end of a sequence's step, and the steps after it", () => {
    const clock = presentDayClock();
    const ends = [];
    const sequence = createSequence({ data: 'ab', clock, onTick: () => ends.push(clock.elapsed) });
    sequence.start();
    sequence.timer.setRemaining(300);
    expect(sequence.timer.read(1).duration).toBe(1000);
    clock.elapse(2000);
    expect(ends).toEqual([300, 1300]);
  });
});

describe('two tabs', () => {
  function openTabs(first, second) {
    const storage = memoryStorage();
    const clock = presentDayClock();
    const exam = { runId: 1, remaining: 20_000, onStatusChange: undefined };
    return [first, second].map((options) =>
      setUp({ ...exam, persist: persisted('k', { storage }), ...options }, clock),
    );
  }

  it('a correction lifts the hold of a tab that has closed, but not of one that is open', () => {
    const [a, b] = openTabs();
    a.set({ paused: true });
    b.set({ remaining: 19_000 });
    b.elapse(1000);
    expect([a.left(), b.left()]).toEqual([19_000, 19_000]);
    a.unmount();
    b.set({ remaining: 18_000 });
    b.elapse(1000);
    expect(b.result.current).toMatchObject({ status: 'running', remaining: 17_000 });
  });

  it('one that is fetching again when the other completes is told too', () => {
    const [a, b] = openTabs();
    b.set({ remaining: null });
    a.elapse(21_000);
    b.set({ remaining: -1000 });
    expect([a.log, b.log]).toEqual([['complete'], ['complete']]);
  });
});

describe('while its value is missing', () => {
  it.each([
    ['setRemaining', 1000],
    ['restart', 1000],
  ])('%s(%i) does not stand in for a runId', (control, ms) => {
    const { result, elapse, log } = setUp({ runId: null, duration: 5000 });
    act(() => result.current[control](ms));
    elapse(9000);
    expect([result.current.isReady, log]).toEqual([false, []]);
  });

  it('a time that setRemaining gave outlasts a runId of null, and can be corrected in it', () => {
    const { result, set, elapse, left } = setUp({ runId: 1, remaining: null });
    for (const ms of [9000, 5000]) {
      act(() => result.current.setRemaining(ms));
      set({ runId: null });
      elapse(1000);
    }
    set({ runId: 1 });
    expect(left()).toBe(4000);
  });

  it.each([
    [{ remaining: null }, { remaining: 5000 }],
    [{ runId: null, duration: 5000 }, { runId: 1 }],
    [{ to: null }, { to: NOW + 5000 }],
  ])('pause() under %j holds for the first value', (options, value) => {
    const { result, set, elapse, log } = setUp(options);
    act(() => result.current.pause());
    set(value);
    elapse(9000);
    expect([result.current.remaining, log]).toEqual([5000, ['paused']]);
  });

  it.each([
    [{ remaining: null }, { remaining: 4000 }, 4000],
    [{ runId: null }, { runId: 1 }, 7000],
    [{ runId: null }, { runId: 2 }, 9000],
  ])('pause() under %j holds for %j', (gap, value, expected) => {
    const { result, set, elapse } = setUp({ runId: 1, remaining: 9000 });
    set(gap);
    elapse(2000);
    act(() => result.current.pause());
    elapse(2000);
    set(value);
    elapse(2000);
    expect(result.current).toMatchObject({ status: 'paused', remaining: expected });
  });

  it('pause() before the first runId stops the stored run', () => {
    const options = { duration: 9000, persist: persisted('k', { storage: memoryStorage() }) };
    const first = setUp({ ...options, runId: 1 });
    first.elapse(2000);
    first.unmount();
    const { result, set, elapse } = setUp({ ...options, runId: null }, first.clock);
    act(() => result.current.pause());
    set({ runId: 1 });
    elapse(2000);
    expect(result.current).toMatchObject({ status: 'paused', remaining: 7000 });
  });

  it.each([{ remaining: 5000 }, { to: NOW + 5000 }])('%j outlasts all being undefined', (time) => {
    const { set, elapse, left, log } = setUp({ runId: 1, onStatusChange: undefined, ...time });
    for (const expected of [2000, 0, 0]) {
      set({ runId: undefined, remaining: undefined, to: undefined });
      elapse(3000);
      set({ runId: 1, ...time });
      expect(left()).toBe(expected);
    }
    expect(log).toHaveLength(1);
  });

  it('paused holds the run that is out of sight', () => {
    const { set, elapse, left } = setUp({ runId: 1, duration: 60_000 });
    elapse(10_000);
    set({ runId: null, paused: true });
    elapse(20_000);
    set({ runId: 1, paused: false });
    expect(left()).toBe(50_000);
  });

  it('an end that passes has wasExpired', () => {
    const { set, elapse, log } = setUp({ runId: 1, to: NOW + 5000, onStatusChange: undefined });
    set({ runId: null });
    elapse(9000);
    set({ runId: 1 });
    expect(log).toEqual(['expired']);
  });

  it('a duration with no runId that comes back is a new run, or else another one is', () => {
    const { set, elapse, left, result } = setUp({ duration: 5000 });
    elapse(2000);
    for (const duration of [null, 5000]) set({ duration });
    expect(left()).toBe(5000);
    act(() => result.current.pause());
    for (const duration of [null, 6000]) set({ duration });
    expect(result.current).toMatchObject({ status: 'running', remaining: 6000 });
  });

  it('reset() takes back the duration that restart gave, through a reload too', () => {
    const options = { duration: null, persist: persisted('k', { storage: memoryStorage() }) };
    const first = setUp({ ...options, onStatusChange: undefined });
    act(() => first.result.current.restart('5m'));
    act(() => first.result.current.reset());
    for (const { result, elapse, log } of [first, setUp(options, first.clock)]) {
      act(() => result.current.start());
      elapse(1000);
      expect([result.current.status, result.current.isReady, log]).toEqual(['idle', false, []]);
    }
  });
});
