// A sequence whose options load late, go missing or change.
import { logged, memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mount, mountActivity, mountHook } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { Countdown } from '@tminus/components';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { persisted, useSequence } from '../index.js';

function setUp(options, clock) {
  const ticks = [];
  const onTick = (output) => ticks.push(output);
  const props = { data: [...'abc'], autoStart: true, onTick, ...options };
  const view = mountActivity(useSequence, props, { clock });
  function state() {
    const { status, step, timer } = view.result.current;
    return `${status} ${step?.value} ${timer.getRemaining()}`;
  }
  const use = (control, ...args) => act(() => view.result.current[control](...args));
  return { ...view, state, use, ticks: () => ticks.join('') };
}

it('moves the new sequence with a control that was kept from the old', () => {
  const { result, set, state } = setUp();
  const { next } = result.current;
  set({ data: [...'xyz'] });
  act(next);
  expect([state(), result.current.next]).toEqual(['running y 1000', next]);
});

describe.runIf(React.Activity)('in a hidden Activity', () => {
  it.each([
    [1, 'abz'],
    [undefined, 'abxyz'],
  ])('ticks with the list that each step ended under, with runId %s', (runId, expected) => {
    const { hide, show, elapse, ticks } = setUp({ runId });
    hide();
    elapse(2500);
    show({ data: [...'xyz'] });
    elapse(9000);
    expect(ticks()).toBe(expected);
  });

  it('ticks with the transform that each step ended under', () => {
    const { hide, show, elapse, ticks } = setUp({
      runId: 1,
      transform: ({ count }) => 'abc'[count],
    });
    hide();
    elapse(2500);
    show({ data: [...'xyz'], transform: ({ count }) => 'xyz'[count] });
    elapse(9000);
    expect(ticks()).toBe('abz');
  });

  it('can still be stopped from a tick that was missed', () => {
    const onTick = vi.fn(() => result.current.stop());
    const { hide, show, elapse, result } = setUp({ runId: 1, onTick });
    hide();
    elapse(2500);
    show({ data: [...'xyz'] });
    expect([onTick.mock.calls.length, result.current.status]).toEqual([1, 'stopped']);
  });
});

describe('a source that goes missing', () => {
  it.each([
    [1, ['a'], 'ab'],
    [undefined, ['a'], 'aba'],
    [undefined, [...'abc'], 'abc'],
  ])('under runId %s, and comes back as %j, ticks %s', (runId, data, expected) => {
    const { set, elapse, ticks } = setUp({ runId });
    elapse(1500);
    set({ data: undefined });
    elapse(1000);
    expect(ticks()).toBe('a');
    set({ data });
    expect(ticks()).toBe('ab');
    elapse(9000);
    expect(ticks()).toBe(expected);
  });

  it('is played again if it had finished and has no runId', () => {
    const { set, elapse, ticks } = setUp();
    for (const data of [undefined, [...'abc'], undefined]) {
      elapse(3000);
      set({ data });
    }
    expect(ticks()).toBe('abcabc');
  });

  it('leaves a sequence that was reset idle, with a new list', () => {
    const { set, use, elapse, state } = setUp({ runId: 1 });
    use('reset');
    set({ data: undefined });
    set({ data: [...'xy'] });
    elapse(9000);
    expect(state()).toBe('idle x 1000');
  });

  it('keeps its run, though its runId is undefined too', () => {
    const { set, elapse, state } = setUp({ runId: 1 });
    set({ runId: undefined, data: undefined });
    elapse(1500);
    set({ runId: 1, data: [...'abc'] });
    expect(state()).toBe('running b 500');
  });

  it('shows the placeholder in a widget', () => {
    const Step = ({ data }) => <Countdown timer={useSequence({ data, autoStart: true }).timer} />;
    const { container, rerender } = mount(<Step />);
    const texts = [undefined, ['a'], undefined].map((data) => {
      rerender(<Step data={data} />);
      return container.textContent;
    });
    expect(texts).toEqual(['--:--', '00:01', '--:--']);
  });
});

describe('before its first source', () => {
  it('keeps a move for the sequence that comes', () => {
    const { use, set, renders } = setUp({ data: undefined });
    use('goTo', -1);
    renders.length = 0;
    set({ data: [...'abc'] });
    expect(new Set(renders.map(({ step }) => step.value))).toEqual(new Set('c'));
  });

  it.each([
    ['that comes', (view) => [view.set({ data: ['a'] }), view.elapse(1000)], true],
    ['that never comes', (view) => view.unmount(), false],
  ])('lets an app await one %s', async (_, end, expected) => {
    const view = setUp({ data: undefined });
    const finished = view.result.current.waitUntilFinished();
    end(view);
    expect(await finished).toBe(expected);
  });
});

describe('while its runId is null', () => {
  it('waits though it is started, and stores nothing', () => {
    const storage = memoryStorage();
    const view = setUp({ runId: null, autoStart: false, persist: persisted('k', { storage }) });
    view.use('start');
    view.elapse(5000);
    expect([view.state(), view.ticks(), storage.writes]).toEqual(['idle a 0', '', 0]);
    view.set({ runId: 1 });
    expect(view.state()).toBe('running a 1000');
  });

  it('neither ticks nor stores in mid-run, and then catches up', () => {
    const storage = memoryStorage();
    const { set, elapse, ticks, state } = setUp({ runId: 1, persist: persisted('k', { storage }) });
    elapse(500);
    const { writes } = storage;
    set({ runId: null });
    elapse(2000);
    expect([ticks(), storage.writes]).toEqual(['', writes]);
    set({ runId: 1 });
    expect([ticks(), state(), JSON.parse(storage.entries.k).index]).toEqual([
      'ab',
      'running c 500',
      2,
    ]);
  });

  it('keeps a pause for another id, and drops the old run', () => {
    const { set, use, elapse, ticks, state } = setUp({ runId: 1 });
    set({ runId: null });
    elapse(2000);
    use('pause');
    set({ runId: 2 });
    expect([ticks(), state()]).toEqual(['', 'paused a 1000']);
  });
});

describe('a render', () => {
  it('never has a new list with an old index', () => {
    const { set, elapse, renders } = setUp({ runId: 1, repeat: 2 });
    elapse(2500);
    renders.length = 0;
    set({ data: ['x'] });
    for (const { step, count } of renders)
      expect([step, count]).toMatchObject([{ value: 'x', index: 0, pass: 1 }, 1]);
  });

  it.each([1, undefined])("lets a child's effect go to a new step, with runId %s", (runId) => {
    function Last({ data, goTo }) {
      React.useLayoutEffect(() => goTo(data.length - 1), [data, goTo]);
    }
    function Steps({ data }) {
      const { step, goTo } = useSequence({ runId, data, autoStart: true });
      return [step.value, <Last key="last" {...{ data, goTo }} />];
    }
    const { container, rerender } = mount(<Steps data={['a']} />);
    rerender(<Steps data={[...'abc']} />);
    expect(container.textContent).toBe('c');
  });

  it.each([{ runId: 1 }, { continuous: true }])('has the latest object, with %j', (options) => {
    const listOf = (version) => [0, 1].map((id) => ({ id, version }));
    const { set, elapse, renders } = setUp({ ...options, data: listOf(1) });
    elapse(1500);
    for (const data of [listOf(2), listOf(2), listOf(3)]) {
      renders.length = 0;
      set({ data });
      for (const { step } of renders) expect(step.value).toBe(data[1]);
    }
  });

  it('keeps its step for a list of objects that is written inline', () => {
    const { result, rerender, elapse } = mountHook(() =>
      useSequence({ data: [{ name: 'a' }, { name: 'b' }], autoStart: true }),
    );
    for (const name of 'ab') {
      const { step } = result.current;
      rerender();
      rerender();
      expect([result.current.step === step, step.value]).toEqual([true, { name }]);
      elapse(1000);
    }
  });

  it.each([
    ["a step's duration", (now) => ({ pattern: [{ value: 1, duration: NOW + 9000 - now }] })],
    ['an item', (now) => ({ data: [now, 'b'] })],
    ['an item under a runId', (now) => ({ runId: 1, data: [now, 'b'] })],
  ])('settles, and warns, if %s differs in each', (_, optionsAt) => {
    const clock = presentDayClock();
    const useMoving = vi.fn(() => {
      if (useMoving.mock.calls.length > 50) throw new Error('It renders without end');
      useSequence({ ...optionsAt(clock.now()), autoStart: true });
      clock.elapseBlocking(2);
    });
    mountHook(useMoving, {}, clock).rerender({});
    expect(logged('warn')).toEqual([expect.stringContaining('differs in every render')]);
  });

  it('does not warn of an interval that a slider changes', () => {
    const { set, clock } = setUp();
    for (let interval = 900; interval > 0; interval -= 100) {
      clock.elapseBlocking(10);
      set({ interval });
    }
    expect(logged('warn')).toEqual([]);
  });
});

describe.each([1, undefined])('a step with no duration, under runId %s,', (runId) => {
  const patternWith = (duration) => [{ value: 'a' }, { value: 'b', duration }, { value: 'c' }];
  const options = { runId, data: undefined, pattern: patternWith(null) };

  it('shows, and runs from when that arrives', () => {
    const { set, elapse, state, ticks, clock } = setUp(options);
    elapse(60_000);
    expect([state(), ticks(), clock.pendingTimers]).toEqual(['running b 0', 'a', []]);
    set({ pattern: patternWith(3000) });
    elapse(1000);
    expect([state(), ticks()]).toEqual(['running b 2000', 'a']);
  });

  it('keeps the time run in it, if it loses its duration for a while', () => {
    const { set, elapse, state } = setUp({ ...options, pattern: patternWith(3000) });
    for (const duration of [null, 3000]) {
      elapse(2000);
      set({ pattern: patternWith(duration) });
    }
    expect(state()).toBe('running b 2000');
  });

  it('is where a reload comes back to', () => {
    const persist = persisted('k', { storage: memoryStorage() });
    const first = setUp({ ...options, persist });
    first.elapse(5000);
    first.unmount();
    const { set, state } = setUp({ ...options, persist }, first.clock);
    set({ pattern: patternWith(3000) });
    expect(state()).toBe('running b 3000');
  });
});

it('moves by hand while its interval is Infinity, and then runs on from there', () => {
  const { set, use, elapse, state } = setUp({ interval: Infinity });
  use('next');
  elapse(60_000);
  expect(state()).toBe('idle b 0');
  set({ interval: 4000 });
  expect(state()).toBe('running b 4000');
});

it('reads a list that was changed in place again at a start', () => {
  const data = ['a'];
  const { use, elapse, ticks, set } = setUp({ data, autoStart: false });
  data.push('b');
  use('start');
  set({ interval: 500 });
  elapse(9000);
  expect(ticks()).toBe('ab');
});

describe('under one runId', () => {
  const mountSteps = (pattern, autoStart) =>
    setUp({ runId: 1, data: undefined, pattern, autoStart });
  const statesIn = (renders) =>
    new Set(renders.map(({ status, step }) => `${status} ${step.value}`));

  it('an idle sequence goes back to a first step that is no longer 0', () => {
    const patternWith = (duration) => [{ value: 'a', duration }, { value: 'b' }];
    const { set, renders } = mountSteps(patternWith(0), false);
    renders.length = 0;
    set({ pattern: patternWith(5000) });
    expect(statesIn(renders)).toEqual(new Set(['idle a']));
  });

  it('a step that is waiting, and becomes 0, does not leave the next one paused', () => {
    const patternWith = (duration) => [{ value: 'a', duration, wait: true }, { value: 'b' }];
    const { set, renders } = mountSteps(patternWith(null), true);
    renders.length = 0;
    set({ pattern: patternWith(0) });
    expect(statesIn(renders)).toEqual(new Set(['running b']));
  });
});

it.runIf(React.Activity)('takes later callbacks, after a change had to wait for its ticks', () => {
  const inline = (changes) => ({ data: [...'abc'], ...changes });
  const { hide, set, show, elapse } = setUp({ runId: 1 });
  const onTick = vi.fn();
  hide();
  elapse(1500);
  set(inline({ interval: 2000 }));
  show(inline());
  set(inline({ onTick }));
  elapse(1000);
  expect(onTick.mock.calls.map(([output]) => output)).toEqual(['b']);
});

it('keeps a step that the app has frozen, with a list that is written inline', () => {
  const { result, rerender } = mountHook(() => useSequence({ data: [{ id: 1 }, { id: 2 }] }));
  const step = Object.freeze(result.current.step);
  rerender();
  expect(result.current.step).toBe(step);
});

it('compares values that are nested 20,000 deep', () => {
  const nested = () => Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), {});
  const { result, rerender } = mountHook(() => useSequence({ data: [nested()] }));
  const { step } = result.current;
  rerender();
  expect(result.current.step === step).toBe(true);
});

it('passes over a step or a group with a repeat of 0, wherever it is', () => {
  const none = { value: 'none', repeat: 0 };
  const pattern = [
    none,
    { value: 'a' },
    { pattern: [none], repeat: 3 },
    { pattern: [{ value: 'none' }], repeat: 0 },
    { pattern: [none, { value: 'b' }, none], repeat: 2 },
    none,
  ];
  const onTick = vi.fn();
  mountHook(() => useSequence({ pattern, onTick, autoStart: true })).elapse(9000);
  expect(onTick.mock.calls.map(([value]) => value)).toEqual(['a', 'b', 'b']);
  mountHook(() => useSequence({ pattern: [none] }));
  expect(logged('error')).toEqual([expect.stringContaining('repeat cannot be 0 in every step')]);
});
