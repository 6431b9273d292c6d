import { logged, NOW, presentDayClock } from '#test/index.js';
import { mount, mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createCountdown, persisted, useCountdown } from '../index.js';

/** Callbacks that write to one log, and then do what `react` says. */
function logging(log, react = () => {}) {
  const note = (entry) => {
    log.push(entry);
    react(entry);
  };
  return {
    onMilestone: (ms) => note(`milestone ${ms}`),
    onStatusChange: (status) => note(status),
    onTick: ({ remaining }) => note(`tick ${remaining}`),
    onComplete: ({ wasExpired }) => note(wasExpired ? 'expired' : 'complete'),
  };
}

function setUp(options, react) {
  const log = [];
  const view = mountHook(
    (props) =>
      useCountdown({
        ...logging(log, (entry) => react?.(entry, view.result.current)),
        ...options,
        ...props,
      }),
    {},
  );
  return { ...view, log };
}

function Quiet(options) {
  useCountdown(options);
}

describe('callbacks come in order:', () => {
  it('milestone, status, tick and completion', () => {
    const { log, elapse } = setUp({ duration: 2000, milestones: [1000, 0] });
    elapse(2000);
    // prettier-ignore
    expect(log).toEqual([
      'milestone 1000', 'tick 1000', 'milestone 0', 'completed', 'tick 0', 'complete',
    ]);
  });

  it('all those of an end, before those of the restart that the first of them makes', () => {
    const { log, elapse } = setUp(
      { duration: 1000 },
      (entry, { restart }) => entry === 'completed' && restart(),
    );
    elapse(1000);
    expect(log).toEqual(['completed', 'tick 0', 'complete', 'running']);
  });

  it('each round of a repeat with its milestone, though a long task hides the end', () => {
    const { log, clock, elapse } = setUp({
      duration: 1000,
      repeat: 3,
      milestones: [500],
      onTick: undefined,
    });
    clock.elapseBlocking(1600);
    elapse(0);
    expect(log).toEqual(['milestone 500', 'complete', 'milestone 500']);
  });

  it('those of the owner before those of a follower', () => {
    const log = [];
    function Owner() {
      const { timer } = useCountdown({ to: NOW - 1, onComplete: () => log.push('owner') });
      return <Quiet timer={timer} onComplete={() => log.push('follower')} />;
    }
    mount(<Owner />);
    expect(log).toEqual(['owner', 'follower']);
  });
});

it('reports each callback that throws, and calls the others', () => {
  const { log, rerender, elapse } = setUp({ to: null, milestones: [0] }, (entry) =>
    expect.fail(entry),
  );
  rerender({ to: NOW + 1000 });
  elapse(1000);
  expect(log).toEqual(['running', 'milestone 0', 'completed', 'tick 0', 'complete']);
  expect(logged('error')).toEqual(log.map((entry) => expect.stringContaining(entry)));
});

describe('a milestone', () => {
  it('that has passed when it is added is silent', () => {
    const { log, rerender, elapse } = setUp({ duration: 9000, milestones: [], interval: null });
    elapse(5000);
    rerender({ milestones: [6000, 3000] });
    elapse(1000);
    expect(log).toEqual(['milestone 3000']);
  });

  it('is told though another in its list is bad', () => {
    const { log, elapse } = setUp({ duration: 9000, milestones: ['soon', 8500] });
    elapse(500);
    expect([log, logged('error')]).toEqual([['milestone 8500'], [expect.stringMatching('soon')]]);
  });

  it('that a restart begins past is silent', () => {
    const { log, result } = setUp({ duration: 9000, milestones: [5000] });
    act(() => result.current.restart(2000));
    expect(log).toEqual([]);
  });

  it('of a follower, that a restored run had passed, is silent in hydration', () => {
    const options = { duration: 60_000, persist: persisted('k') };
    const onMilestone = vi.fn();
    const Page = () => (
      <Quiet timer={useCountdown(options).timer} {...{ onMilestone }} milestones={[30_000, 5000]} />
    );
    const { clock, hydrate, elapse } = serve(<Page />);
    createCountdown({ ...options, clock }).dispose();
    clock.elapse(40_000);
    hydrate();
    elapse(20_000);
    expect(onMilestone.mock.calls).toEqual([[5000]]);
  });
});

it('does not call an onComplete that is given only after the end', () => {
  const onComplete = vi.fn();
  const { rerender, elapse } = mountHook((props) => useCountdown({ duration: 1000, ...props }), {});
  elapse(1000);
  rerender({ onComplete });
  expect(onComplete).not.toHaveBeenCalled();
});

it('tells only the completion after a callback disposes of the countdown', () => {
  const log = [];
  const clock = presentDayClock();
  const callbacks = logging(log, () => countdown.dispose());
  const countdown = createCountdown({ duration: 1000, clock, ...callbacks });
  clock.elapse(1000);
  expect(log).toEqual(['completed', 'complete']);
});

it.runIf(React.Activity).each(['visible', 'hidden'])(
  'tells of an end in a hidden Activity once, though a %s render replaces the run',
  (mode) => {
    const [first, second] = [vi.fn(), vi.fn()];
    const app = (mode, duration, onComplete) => (
      <React.Activity mode={mode}>
        <Quiet {...{ duration, onComplete }} />
      </React.Activity>
    );
    const { rerender, elapse } = mount(app('visible', 1000, first));
    rerender(app('hidden', 1000, first));
    elapse(5000);
    rerender(app(mode, 9000, second));
    rerender(app('visible', 9000, second));
    expect([first.mock.calls, second.mock.calls]).toEqual([[[{ wasExpired: true }]], []]);
  },
);

it('follows, holds and hears a timer that an app has written itself', () => {
  const clock = presentDayClock();
  const real = createCountdown({ duration: 2000, clock });
  const timer = { ...real, read: (rate) => real.read(rate) };
  const log = [];
  const { rerender, elapse } = mountHook(
    (paused) => useCountdown({ timer, paused, milestones: [1500], ...logging(log) }),
    true,
    clock,
  );
  act(() => real.resume());
  elapse(9000);
  expect(real.getRemaining()).toBe(2000);
  log.length = 0;
  rerender(false);
  elapse(2000);
  // prettier-ignore
  expect(log).toEqual([
    'running', 'milestone 1500', 'tick 1000', 'completed', 'tick 0', 'complete',
  ]);
});

it.runIf(React.Activity)(
  'completes once for owner and follower, if removed while hidden',
  async () => {
    const [own, followed] = [vi.fn(), vi.fn()];
    function Page() {
      const { timer } = useCountdown({ duration: 1000, onComplete: own, persist: persisted('k') });
      return <Quiet timer={timer} onComplete={followed} />;
    }
    const app = (mode) => (
      <React.Activity mode={mode}>
        <Page />
      </React.Activity>
    );
    const { rerender, elapseAsync } = mount(app('visible'));
    for (const next of [app('hidden'), null, app('visible')]) {
      rerender(next);
      await elapseAsync(5000);
    }
    expect([own.mock.calls, followed.mock.calls]).toEqual(Array(2).fill([[{ wasExpired: true }]]));
  },
);
