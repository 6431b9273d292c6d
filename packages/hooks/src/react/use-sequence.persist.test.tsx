import { logged, memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import fc from 'fast-check';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import {
  createSequence,
  createServerClock,
  persisted,
  useCountdown,
  useSequence,
} from '../index.js';
import { createFakeClock } from '../testing.js';
import VERSION_1 from '../timers/persistence/fixtures/version-1.json';

const POMODORO = [
  { value: 'focus', duration: 25_000, wait: true },
  { value: 'break', duration: 5000 },
];

let storage;
let clock;
beforeEach(() => {
  storage = memoryStorage();
  clock = presentDayClock();
});

const stateOf = ({ status, step, timer }) => `${status} ${step?.value} ${timer.getRemaining()}`;
const usePomodoro = (options) =>
  useSequence({ pattern: POMODORO, repeat: 2, persist: persisted('k', { storage }), ...options });

function open(options) {
  const onTick = vi.fn();
  const renders = [];
  const tab = mountHook(
    (props) => {
      const sequence = usePomodoro({ onTick, ...props });
      renders.push(`${sequence.status} ${sequence.step?.value}`);
      return sequence;
    },
    options,
    clock,
  );
  tab.elapse(0);
  return {
    ...tab,
    renders,
    use: (control, ...args) => act(() => tab.result.current[control](...args)),
    state: () => stateOf(tab.result.current),
    ticks: () => onTick.mock.calls.map(([output]) => output),
  };
}

describe('paused', () => {
  it('holds a sequence from its start, through moves, and keeps a pause() apart', () => {
    const options = { pattern: undefined, data: ['a', 'b'], autoStart: true, persist: undefined };
    const tab = open({ ...options, paused: true });
    tab.elapse(5000);
    tab.use('next');
    tab.use('resume');
    expect(tab.state()).toBe('paused b 1000');
    tab.rerender(options);
    tab.elapse(300);
    expect(tab.state()).toBe('running b 700');
    tab.rerender({ ...options, paused: true });
    tab.use('pause');
    tab.rerender(options);
    expect(tab.state()).toBe('paused b 700');
  });

  it('does not start a wait step when it is lifted', () => {
    const tab = open({ autoStart: true, paused: true });
    tab.rerender({ autoStart: true });
    expect(tab.state()).toBe('paused focus 25000');
  });
});

describe('a remount', () => {
  function leaveAfter(ms, action = () => {}, options = undefined) {
    const tab = open(options);
    tab.use('start');
    tab.elapse(ms);
    action(tab);
    tab.unmount();
  }

  it('is on its step from the first render', () => {
    leaveAfter(26_000);
    clock.elapse(1500);
    const tab = open();
    expect([tab.renders[0], tab.state(), tab.ticks()]).toEqual([
      'running break',
      'running break 2500',
      [],
    ]);
  });

  it.each([false, true])('ticks once for what it missed, up to a wait, paused: %s', (paused) => {
    leaveAfter(1000);
    clock.elapse(3_600_000);
    const tab = open({ paused });
    expect([tab.state(), tab.ticks()]).toEqual(['paused focus 25000', ['focus', 'break']]);
    tab.unmount();
    expect(open().ticks()).toEqual([]);
  });

  it('under a hold catches up, and then stands', () => {
    leaveAfter(1000);
    clock.elapse(25_000);
    const tab = open({ paused: true });
    tab.elapse(9000);
    expect(tab.state()).toBe('paused break 4000');
  });

  it.each([
    ['pause', (tab) => tab.use('pause'), 'paused focus 24000'],
    ['a hold', (tab) => tab.rerender({ paused: true }), 'running focus 24000'],
    ['reset', (tab) => tab.use('reset'), 'idle focus 25000'],
    ['stop', (tab) => tab.use('stop'), 'stopped undefined 24000'],
    ['the end', (tab) => [1, 2, 3, 4].forEach(() => tab.use('next')), 'finished undefined 0'],
  ])('after %s wins over autoStart', (_, action, expected) => {
    leaveAfter(1000, action);
    clock.elapse(60_000);
    expect(open({ autoStart: true }).state()).toBe(expected);
  });

  const LONGER = [{ ...POMODORO[0], duration: 50_000 }, POMODORO[1]];

  it.each([
    [undefined, undefined, 'idle focus 50000'],
    [1, 1, 'running focus 49000'],
    [1, 2, 'idle focus 50000'],
  ])('with another source, under runId %s and then %s, is "%s"', (first, runId, expected) => {
    leaveAfter(1000, undefined, { runId: first });
    expect(open({ runId, pattern: LONGER }).state()).toBe(expected);
  });

  it('leaves the record alone while its id or source loads', () => {
    leaveAfter(1000, undefined, { runId: 1 });
    const tab = open({ runId: null, autoStart: true });
    tab.rerender({ runId: 1, pattern: [], autoStart: true });
    tab.rerender({ runId: 1, autoStart: true });
    expect([tab.state(), logged('error').length]).toEqual(['running focus 24000', 1]);
  });

  it('keeps a speed that setInterval gave', () => {
    const options = { pattern: undefined, data: ['a', 'b'] };
    leaveAfter(0, (tab) => tab.use('setInterval', 4000), options);
    clock.elapse(5000);
    expect(open(options).state()).toBe('running b 3000');
  });

  it('is served idle, and hydrates to its step', async () => {
    leaveAfter(26_000);
    const Page = () => usePomodoro().step.value;
    const { container, hydrate } = serve(<Page />);
    expect(container.textContent).toBe('focus');
    hydrate();
    await act(async () => {});
    expect(container.textContent).toBe('break');
  });
});

it('stores nothing until it is used', () => {
  open().unmount();
  expect(storage.writes).toBe(0);
});

it('opens a record of version 1', () => {
  storage.entries.k = JSON.stringify(VERSION_1.sequence);
  expect(open().state()).toBe('running break 3000');
});

it.each([{ index: -1 }, { pass: 0.5 }, { status: 'x' }, { endsAt: null }, { length: 'a' }])(
  'starts anew from a record with %j',
  (damage) => {
    storage.entries.k = JSON.stringify({ ...VERSION_1.sequence, ...damage });
    expect(open().state()).toBe('idle focus 25000');
  },
);

it('two tabs agree after any controls, and each ticks as one sequence alone would', () => {
  const verbs = ['start', 'pause', 'resume', 'next', 'previous', 'reset', 'stop'];
  const steps = fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...verbs), fc.nat(40_000)));
  const property = fc.property(steps, (script) => {
    const clock = createFakeClock({ now: NOW });
    const persist = persisted('model', { storage: memoryStorage() });
    const [alone, ...tabs] = [undefined, persist, persist].map((persist) => {
      const ticks = [];
      const onTick = (_, { count }) => ticks.push(count);
      return {
        ticks,
        it: createSequence({ pattern: POMODORO, repeat: 2, clock, persist, onTick }),
      };
    });
    for (const [tab, verb, ms] of script) {
      for (const { it } of [alone, tabs[tab]]) it[verb]();
      clock.elapse(ms);
      for (const { it, ticks } of tabs)
        expect([stateOf(it), it.count, ticks]).toEqual([
          stateOf(alone.it),
          alone.it.count,
          alone.ticks,
        ]);
    }
    for (const { it } of tabs) it.dispose();
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it("one tab's hold stops both, until it is lifted", () => {
  const [first, second] = [open(), open()];
  first.use('start');
  second.rerender({ paused: true });
  first.elapse(1000);
  expect(first.state()).toBe('paused focus 25000');
  second.rerender({});
  first.elapse(1000);
  expect(first.state()).toBe('running focus 24000');
});

it("leaves a newer run's record alone as it ticks, and takes it back at a control", () => {
  const stored = () => JSON.parse(storage.getItem('k')).runId;
  const old = open({ runId: 'old' });
  old.use('start');
  old.elapse(20_000);
  open({ runId: 'new' }).use('start');
  old.elapse(6000);
  expect([old.ticks(), stored()]).toEqual([['focus'], 'new']);
  old.use('pause');
  expect(stored()).toBe('old');
});

describe('a list that is stored on b', () => {
  const LIST = { pattern: undefined, data: [...'abc'], repeat: 1, autoStart: true };

  function leaveOnB(options) {
    const tab = open({ ...LIST, ...options });
    tab.use('next');
    tab.unmount();
  }

  it('is found under its id, after a bad one', () => {
    leaveOnB({ runId: 7 });
    const tab = open({ ...LIST, runId: NaN });
    tab.rerender({ ...LIST, runId: 7 });
    expect([tab.state(), logged('error').length]).toEqual(['running b 1000', 1]);
  });

  it('does not tick for a while a server clock syncs', async () => {
    const steps = { data: undefined, pattern: [{ value: 'a', duration: 100 }, { value: 'b' }] };
    leaveOnB(steps);
    const fetchTime = () => new Promise((reply) => clock.setTimer(200, () => reply(NOW + 100)));
    const tab = open({
      ...LIST,
      ...steps,
      clock: createServerClock({ fetchTime, samples: 1 }, clock),
    });
    await tab.elapseAsync(300);
    expect([tab.result.current.step.value, tab.ticks()]).toEqual(['b', []]);
  });
});

describe('a tab that hears late', () => {
  /** The other tab has its own clock and key, so this one hears only through events. */
  function hearAfter(ms, actOnOther) {
    const options = { data: [...'abc'], autoStart: true };
    const tab = open({ pattern: undefined, repeat: 1, ...options });
    const shared = {
      getItem: () => storage.getItem('k'),
      setItem: (_, text) => storage.setItem('k', text),
    };
    const otherClock = presentDayClock();
    const other = createSequence({
      ...options,
      clock: otherClock,
      persist: persisted('other', { storage: shared }),
    });
    actOnOther(other, otherClock);
    other.dispose();
    clock.elapseBlocking(ms);
    act(() => void dispatchEvent(new StorageEvent('storage', { key: 'k' })));
    return [tab.state(), tab.ticks()];
  }

  it.each([
    [1500, 1500, 'paused b 500', ['a']],
    [1500, 9000, 'paused b 500', ['a']],
    [500, 9000, 'paused a 500', []],
  ])('of a pause at %i ms, at %i, ticks up to there', (at, heardAt, state, ticks) => {
    const pauseAt = (other, clock) => [clock.elapse(at), other.pause()];
    expect(hearAfter(heardAt, pauseAt)).toEqual([state, ticks]);
  });
});

it('completes once in each tab, when one skips the last step', () => {
  const callbacks = [vi.fn(), vi.fn()];
  const tabs = callbacks.map((onComplete) => open({ repeat: 1, onComplete }));
  for (const control of ['start', 'next', 'next']) tabs[0].use(control);
  open({ repeat: 1, onComplete: callbacks[0] });
  expect(callbacks.map(({ mock }) => mock.calls)).toEqual(Array(2).fill([[{ wasExpired: false }]]));
});

it('gives a follower an end that came while the page was closed', () => {
  const onComplete = vi.fn();
  function useFollowed() {
    const { timer } = usePomodoro({ pattern: [{ value: 'a' }], repeat: 1, autoStart: true });
    useCountdown({ timer, onComplete });
  }
  for (let visit = 0; visit < 3; visit++) {
    mountHook(useFollowed, {}, clock).unmount();
    clock.elapse(5000);
  }
  expect(onComplete.mock.calls).toEqual([[{ wasExpired: true }]]);
});

describe('a duration that loads', () => {
  const withB = (duration, more) => ({
    pattern: [{ value: 'a' }, { value: 'b', duration }, { value: 'c' }],
    runId: 1,
    repeat: 1,
    autoStart: true,
    ...more,
  });

  it.each([
    [0, 3000],
    [0, 6500],
    [0, 20_000],
    [1000, 3000],
    [1000, 20_000],
  ])('at %i ms in one tab and at %i in another takes neither back', (early, late) => {
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      storage = memoryStorage();
      const tabs = [open(withB(null)), open(withB(null))];
      const [first, second] = order.map((index) => tabs[index]);
      first.elapse(early);
      first.rerender(withB(5000));
      first.elapse(late - early);
      const state = first.state();
      second.rerender(withB(5000));
      expect([first.state(), second.state()]).toEqual([state, state]);
      first.elapse(60_000);
      expect(tabs.map((tab) => tab.ticks().join(''))).toEqual(['abc', 'abc']);
      for (const tab of tabs) tab.unmount();
    }
  });

  it('after a reload finds that the end has expired', () => {
    const onComplete = vi.fn();
    const first = open(withB(5000));
    first.elapse(2000);
    first.unmount();
    clock.elapse(60_000);
    open(withB(null, { onComplete })).rerender(withB(5000, { onComplete }));
    expect(onComplete.mock.calls).toEqual([[{ wasExpired: true }]]);
  });
});
