import { logged, memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mountHook, serve, setPageHidden } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createCountdown, createServerClock, persisted, useCountdown } from '../index.js';

const milestones = [30_000, 10_000];

function setUp(options, clock) {
  const log = [];
  const useLogged = vi.fn((props) =>
    useCountdown({
      milestones,
      onMilestone: (ms) => log.push(ms),
      onComplete: () => log.push('complete'),
      ...options,
      ...props,
    }),
  );
  const view = mountHook(useLogged, {}, clock);
  const rendered = () => [...new Set(useLogged.mock.results.map(({ value }) => value.milestone))];
  return { ...view, log, rendered };
}

describe('`milestone`', () => {
  it('is the smallest that has been reached, and renders where ticks do not', () => {
    const { rendered, elapse, result } = setUp({ duration: 40_000, renderTicks: false });
    elapse(9999);
    expect(rendered()).toEqual([null]);
    elapse(1);
    elapse(20_000);
    expect(rendered()).toEqual([null, 30_000, 10_000]);
    act(() => result.current.restart());
    expect(result.current.milestone).toBe(null);
  });

  it('changes in a hidden page', () => {
    const { elapse, result } = setUp({ duration: 40_000 });
    setPageHidden(true);
    onTestFinished(() => setPageHidden(false));
    elapse(10_000);
    expect(result.current.milestone).toBe(30_000);
  });

  it('is right in the first render, though that milestone is not told', () => {
    const { rendered, log } = setUp({ to: NOW + 20_000 });
    expect([rendered(), log]).toEqual([[30_000], []]);
  });

  it('is null while there is no value', () => {
    expect(setUp({ remaining: null }).rendered()).toEqual([null]);
  });

  it('follows a changed list in the same render', () => {
    const { rerender, rendered } = setUp({ duration: 20_000 });
    rerender({ milestones: [25_000] });
    rerender({ milestones: [] });
    expect(rendered()).toEqual([30_000, 25_000, null]);
  });

  it('stays through jitter, and goes when real time is added', () => {
    const { rerender, result, log } = setUp({ remaining: 31_000 });
    const after = (remaining) => (rerender({ remaining }), result.current.milestone);
    expect([29_900, 31_700, 45_000, 29_000].map(after)).toEqual([30_000, 30_000, null, 30_000]);
    expect(log).toEqual([30_000]);
  });

  it('stays through jitter at mount, where it is not told', () => {
    const { rerender, rendered, elapse, log } = setUp({ remaining: 29_900 });
    rerender({ remaining: 30_700 });
    elapse(5000);
    expect([rendered(), log]).toEqual([[30_000], []]);
  });

  it('comes back on time after real time was added, and is told if it had not been', () => {
    const { rerender, result, elapse, log } = setUp({ remaining: 20_000 });
    rerender({ remaining: 60_000 });
    rerender({ remaining: 31_000 });
    expect(result.current.milestone).toBe(null);
    elapse(1000);
    expect([result.current.milestone, log]).toEqual([30_000, [30_000]]);
  });

  it("is the server's in hydration, and then the real one", () => {
    const Clock = () =>
      String(useCountdown({ to: NOW + 5000, serverNow: NOW - 15_000, milestones }).milestone);
    const { container, hydrate } = serve(<Clock />);
    expect(container.textContent).toBe('30000');
    hydrate();
    expect(container.textContent).toBe('10000');
  });
});

describe('after a reload', () => {
  it('a milestone that was told is still reached, and is not told again', () => {
    const persist = persisted('k', { storage: memoryStorage() });
    const first = setUp({ remaining: 30_100, persist });
    first.elapse(100);
    first.unmount();
    const { rerender, elapse, rendered, log } = setUp({ remaining: null, persist }, first.clock);
    rerender({ remaining: 30_800 });
    expect(rendered()).toEqual([null, 30_000]);
    elapse(25_000);
    expect([first.log, log]).toEqual([[30_000], [10_000]]);
  });

  it('nor while a server clock has yet to sync', async () => {
    const device = presentDayClock();
    const persist = persisted('k', { storage: memoryStorage() });
    const first = setUp({ remaining: 30_100, persist }, device);
    first.elapse(100);
    first.unmount();
    const fetchTime = () => new Promise((done) => device.setTimer(300, () => done(device.now())));
    const { log } = setUp({ remaining: 30_050, persist }, createServerClock({ fetchTime }, device));
    await act(() => device.elapseAsync(25_000));
    expect(log).toEqual([10_000]);
  });
});

it('stores no milestone of a run that cannot be corrected', () => {
  const storage = memoryStorage();
  setUp({ duration: 40_000, persist: persisted('k', { storage }) }).elapse(35_000);
  expect(storage.writes).toBe(1);
});

describe('a negative milestone', () => {
  const grace = { duration: 2000, overtime: true, milestones: [1000, '-5s'] };

  it('is reached in overtime', () => {
    const { elapse, log, result } = setUp({ ...grace, renderTicks: false });
    elapse(6999);
    expect([log, result.current.milestone]).toEqual([[1000, 'complete'], 1000]);
    elapse(1);
    expect([log, result.current.milestone]).toEqual([[1000, 'complete', -5000], -5000]);
  });

  it.each([
    ['a sleep', ({ clock }) => clock.sleep(60_000)],
    ['a correction', ({ result }) => result.current.setRemaining(-60_000)],
  ])('comes after the completion, when %s passes both', (_, jump) => {
    const view = setUp(grace);
    act(() => jump(view));
    expect(view.log).toEqual(['complete', -5000]);
  });

  it('waits while overtime is held', () => {
    const { elapse, rerender, log } = setUp(grace);
    elapse(3000);
    rerender({ paused: true });
    elapse(60_000);
    rerender({});
    elapse(3999);
    expect(log).toEqual([1000, 'complete']);
    elapse(1);
    expect(log.at(-1)).toBe(-5000);
  });

  it('is reached by a follower of a timer in overtime', () => {
    const clock = presentDayClock();
    const timer = createCountdown({ duration: 1000, overtime: true, clock });
    const { elapse, log } = setUp({ timer, milestones: [-1000] }, clock);
    elapse(2000);
    expect(log).toEqual(['complete', -1000]);
  });

  it('needs overtime', () => {
    setUp({ ...grace, overtime: false });
    expect(logged('error')).toEqual([expect.stringMatching(/milestones .*"-5s".*overtime/)]);
  });
});
