// The contract in docs/hooks.md, rule by rule, for every timer.
import { logged, memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mountActivity, mountHook, serve } from '#test/react.jsx';
import { LENGTH, TIMERS } from '#test/timers.js';
import { act } from '@testing-library/react';
import { useProgressProps } from '@tminus/components';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createServerClock, persisted, useCountdown } from '../index.js';

const MISSING = [[null], [{ seconds: undefined }]];

/** Makes the hook replace its engine. */
const swapClock = (view) => view.set({ clock: presentDayClock() });

describe.each(Object.entries(TIMERS))('the %s', (_, adapter) => {
  const { use: useTimer, create, timeRun, follow, statuses = {}, except = {} } = adapter;
  const { controlsOf = (result) => result } = adapter;
  const named = (status) => statuses[status] ?? status;
  /** The tests of these clauses, unless the timer is excused from one. */
  const clause = (...names) => it.skipIf(names.some((name) => except[name]));
  const hiddenClause = (...names) => (React.Activity ? clause(...names) : it.skip);

  function setUp(options, { clock, isHidden } = {}) {
    const onEnd = vi.fn();
    const props = { length: LENGTH, autoStart: true, onEnd, ...options };
    const view = mountActivity(useTimer, props, { clock, isHidden });
    return {
      ...view,
      onEnd,
      use: (control) => act(() => controlsOf(view.result.current)[control]()),
      state: () => [view.result.current.status, timeRun(view.result.current)],
    };
  }

  describe('1. keeps its controls', () => {
    it('through any change, and they act on the present timer', () => {
      const { result, set } = setUp();
      const controlsIn = (values) => Object.values(values).filter((v) => typeof v === 'function');
      const kept = result.current;
      const clock = presentDayClock();
      for (const changes of [{ length: 9000 }, { length: null }, { length: LENGTH, clock }]) {
        set(changes);
        expect(controlsIn(result.current)).toEqual(controlsIn(kept));
      }
      act(() => clock.elapse(1000));
      expect(timeRun(result.current)).toBe(1000);
      act(() => kept.reset());
      expect(timeRun(result.current)).toBe(0);
    });
  });

  describe('2. ends when it is due', () => {
    clause('end').each([
      ['pause()', (view) => view.use('pause')],
      ['reset()', (view) => view.use('reset')],
      ['a longer length', (view) => view.set({ length: 60_000 })],
      ['a missing length', (view) => view.set({ length: null })],
      ['Infinity', (view) => view.set({ length: Infinity })],
      ...(except.options ? [] : [['a hold', (view) => view.set({ paused: true })]]),
      ['another clock', (view) => view.set({ clock: presentDayClock() })],
      ['its removal', (view) => view.unmount()],
    ])('before %s', (_, interrupt) => {
      const view = setUp();
      view.clock.elapseBlocking(LENGTH + 500);
      interrupt(view);
      expect(view.onEnd).toHaveBeenCalledOnce();
      view.elapse(1000);
      expect(view.onEnd).toHaveBeenCalledOnce();
    });

    clause('end')('with the callback that it fell due under', () => {
      const view = setUp();
      const later = vi.fn();
      view.clock.elapseBlocking(LENGTH);
      view.set({ length: null, onEnd: later });
      expect([view.onEnd.mock.calls.length, later.mock.calls.length]).toEqual([1, 0]);
    });

    clause('end')('with the latest callback, if nothing else has changed', () => {
      const view = setUp();
      const later = vi.fn();
      view.clock.elapseBlocking(LENGTH);
      view.set({ onEnd: later });
      view.elapse(0);
      expect([view.onEnd.mock.calls.length, later.mock.calls.length]).toEqual([0, 1]);
    });

    hiddenClause('end').each([
      ['is shown', (view) => view.show()],
      ['is shown with a longer length', (view) => view.show({ length: 60_000 })],
      ['is held, and then shown', (view) => [view.set({ paused: true }), view.show()]],
      ['gets another clock, and is then shown', (view) => [swapClock(view), view.show()]],
    ])('in a hidden Activity, and calls back once that %s', async (_, end) => {
      const view = setUp();
      view.hide();
      await view.elapseAsync(LENGTH + 500);
      expect([view.onEnd.mock.calls, view.clock.pendingTimers]).toEqual([[], []]);
      end(view);
      await view.elapseAsync(0);
      expect(view.onEnd).toHaveBeenCalledOnce();
    });
  });

  describe('3. contains a callback', () => {
    clause('end').each([
      ['on time', (view) => view.elapse(0)],
      ['at a changed option', (view) => view.set({ length: 60_000 })],
      ['at its removal', (view) => view.unmount()],
    ])('that throws %s', (_, deliver) => {
      const view = setUp({ onEnd: () => expect.fail('broken') });
      view.clock.elapseBlocking(LENGTH);
      deliver(view);
      expect(logged('error')).toEqual([expect.stringContaining('broken')]);
    });

    clause('end')('that sets state, though it fell due in a commit', () => {
      function useEnds(length) {
        const [ends, setEnds] = React.useState(0);
        useTimer({ length, autoStart: true, onEnd: () => setEnds(ends + 1) });
        return ends;
      }
      const { result, clock, rerender } = mountHook(useEnds, LENGTH);
      clock.elapseBlocking(LENGTH);
      rerender(60_000);
      expect(result.current).toBe(1);
    });

    clause('end')("that falls due inside another timer's", () => {
      const log = [];
      const inner = setUp({ onEnd: () => log.push('inner') });
      function onEnd() {
        controlsOf(inner.result.current).pause();
        log.push('outer');
      }
      const outer = setUp({ onEnd }, { clock: presentDayClock() });
      inner.clock.elapseBlocking(LENGTH);
      outer.elapse(LENGTH);
      expect(log).toEqual(['outer', 'inner']);
    });
  });

  describe.each(MISSING)('4. waits for a length of %j', (length) => {
    it('and stores nothing, though it is started', () => {
      const storage = memoryStorage();
      const view = setUp({ length, persist: persisted('k', { storage }) });
      view.use('start');
      view.elapse(60_000);
      const { status, error } = view.result.current;
      expect([status, error, storage.writes]).toEqual([named('idle'), undefined, 0]);
      expect([view.onEnd.mock.calls, view.clock.pendingTimers]).toEqual([[], []]);
      view.set({ length: LENGTH });
      view.elapse(1000);
      expect(view.state()).toEqual([named('running'), 1000]);
    });

    it.runIf(follow)('and has no value for a widget', () => {
      const { result, set } = setUp({ length });
      const readiness = [length, LENGTH, length].map((length) => {
        set({ length });
        return follow(result.current).read(1).isReady;
      });
      expect(readiness).toEqual([false, true, false]);
    });

    clause('goesOn')('while a run that was under way goes on', () => {
      const view = setUp();
      view.elapse(1000);
      view.set({ length });
      view.elapse(2000);
      expect(view.result.current.status).toBe(named('idle'));
      view.set({ length: LENGTH });
      expect(view.state()).toEqual([named('running'), 3000]);
    });

    clause('goesOn', 'end')('and ends only when that is back', () => {
      const view = setUp();
      view.set({ length, onEnd: () => expect.fail('It has no value') });
      view.elapse(60_000);
      view.use('pause');
      view.set({ length: LENGTH, onEnd: view.onEnd });
      expect(view.result.current.status).toBe(named('completed'));
      expect(view.onEnd.mock.calls).toEqual([except.wasExpired ? [] : [{ wasExpired: true }]]);
    });
  });

  describe.each(except.infinity ? MISSING : [...MISSING, [Infinity]])(
    '5. keeps its intent through a length of %o',
    (length) => {
      /** Runs a script in which the length goes and comes back, and then lets a minute pass. */
      function play(script) {
        const steps = script.split(' ');
        const view = setUp(steps.includes('goes') ? {} : { length });
        for (const step of steps) {
          if (step === 'goes') view.set({ length });
          else if (step === 'comes') view.set({ length: LENGTH });
          else if (step === 'held' || step === 'freed') view.set({ paused: step === 'held' });
          else if (step === '1s') view.elapse(1000);
          else view.use(step);
        }
        view.elapse(1000);
        return view.state();
      }

      it.each(['pause comes', 'goes pause comes', 'pause goes 1s comes'])('%s', (script) => {
        expect(play(script)).toEqual([named('paused'), 0]);
      });

      it.each(['pause resume comes', 'pause goes resume comes'])('%s', (script) => {
        expect(play(script)).toEqual([named('running'), 1000]);
      });

      clause('options')('with the time that it was paused at', () => {
        expect(play('1s pause goes 1s comes resume')).toEqual([named('running'), 2000]);
      });

      clause('reset').each(['reset comes', '1s reset goes comes', '1s goes reset comes'])(
        '%s',
        (script) => expect(play(script)).toEqual(['idle', 0]),
      );

      clause('options').each(['held comes', 'held goes 1s comes'])('%s', (script) => {
        expect(play(script)).toEqual(['paused', 0]);
      });

      clause('options')('with a hold that begins and ends meanwhile', () => {
        expect(play('goes held 1s freed comes')).toEqual([named('running'), 1000]);
      });
    },
  );

  clause('record', 'options').each([
    ['before its first value', { length: null }],
    ['while its value is missing', {}],
  ])('5. stores a pause from %s', (_, first) => {
    const persist = persisted('k', { storage: memoryStorage() });
    const view = setUp({ persist, ...first });
    view.set({ length: null });
    view.use('pause');
    view.set({ length: LENGTH });
    view.unmount();
    expect(setUp({ persist }, { clock: view.clock }).state()).toEqual([named('paused'), 0]);
  });

  describe('6. stands still', () => {
    clause('invalid').each([NaN, 'soon'])('for a length of %o, which it logs once', (length) => {
      const view = setUp({ length });
      view.use('start');
      view.set({});
      view.elapse(60_000);
      const { status, error } = view.result.current;
      expect([status, logged('error')]).toEqual(['invalid', [String(error)]]);
      expect([view.onEnd.mock.calls, view.clock.pendingTimers]).toEqual([[], []]);
    });

    clause('infinity')('for Infinity, with no error', () => {
      const view = setUp({ length: Infinity });
      view.use('start');
      view.elapse(60_000);
      const { status, error } = view.result.current;
      expect([status, error]).toEqual([named('idle'), undefined]);
      expect([view.onEnd.mock.calls, view.clock.pendingTimers]).toEqual([[], []]);
    });
  });

  describe('7. takes paused and autoStart at their commit', () => {
    hiddenClause('options').each([
      [{ autoStart: false }, { autoStart: true }],
      [{ paused: true }, { paused: false }],
    ])('when mounted hidden with %j', (first, second) => {
      const view = setUp(first, { isHidden: true });
      view.elapse(5000);
      view.set(second);
      view.elapse(2000);
      view.show();
      view.elapse(1000);
      expect(view.state()).toEqual([named('running'), 3000]);
    });

    hiddenClause()('but begins a first run only when it is shown', () => {
      const view = setUp({}, { isHidden: true });
      view.elapse(5000);
      view.show();
      view.elapse(1000);
      expect(view.state()).toEqual([named('running'), 1000]);
    });

    hiddenClause('options')('when it is held as it is hidden', () => {
      const view = setUp();
      view.elapse(1000);
      view.hide({ paused: true });
      view.elapse(60_000);
      view.show({ paused: false });
      expect(view.state()).toEqual([named('running'), 1000]);
    });

    clause('options')('and forgets an autoStart that is withdrawn before its first value', () => {
      const view = setUp({ length: null });
      view.set({ autoStart: false });
      view.set({ length: LENGTH });
      view.elapse(1000);
      expect(view.state()).toEqual([named('idle'), 0]);
    });

    clause('options').each([
      ['resume', 'running', 1000],
      ['pause', 'paused', 0],
    ])('and keeps a hold apart from %s()', (control, status, ms) => {
      const view = setUp({ paused: true });
      view.use(control);
      view.elapse(1000);
      view.set({ paused: false });
      view.elapse(1000);
      expect(view.state()).toEqual([named(status), ms]);
    });

    clause('twin')('but in its twin, paused sets only the first state', () => {
      const clock = presentDayClock();
      const twin = create({ length: LENGTH, autoStart: true, paused: true, clock });
      expect([twin.getSnapshot().status, clock.pendingTimers]).toEqual(['paused', []]);
      twin.resume();
      expect(twin.getSnapshot().status).toBe(named('running'));
    });

    clause('twin', 'record')('and a stored run wins over that', () => {
      const persist = persisted('k', { storage: memoryStorage() });
      const options = { length: LENGTH, autoStart: true, persist, clock: presentDayClock() };
      const twins = [create(options), create({ ...options, paused: true })];
      expect(twins.map((twin) => twin.getSnapshot().status)).toEqual(['running', 'running']);
      for (const twin of twins) twin.dispose();
    });
  });

  describe('8. agrees with the options of each render', () => {
    clause('options').each([
      [{ paused: false }, { paused: true }, 'paused'],
      [{ paused: true }, { paused: false }, 'running'],
      [{ autoStart: false }, { autoStart: true }, 'running'],
      [{ length: null }, { length: LENGTH }, 'running'],
      [{ length: LENGTH }, { length: null }, 'idle'],
    ])('from %j to %j', (first, second, status) => {
      const { renders, set } = setUp(first);
      renders.length = 0;
      set(second);
      expect(new Set(renders.map((result) => result.status))).toEqual(new Set([named(status)]));
    });

    it('from the first', () => {
      const { renders } = setUp();
      expect(new Set(renders.map((result) => result.status))).toEqual(new Set([named('running')]));
    });

    it('and settles on a length that differs in every render', () => {
      const clock = presentDayClock();
      const useMoving = vi.fn(() => {
        if (useMoving.mock.calls.length > 50) throw new Error('It renders without end');
        useTimer({ length: NOW + 60_000 - clock.now(), autoStart: true, onEnd() {} });
        clock.elapseBlocking(2);
      });
      const { rerender } = mountHook(useMoving, {}, clock);
      rerender({});
      rerender({});
      expect(useMoving.mock.calls.length).toBeLessThan(15);
      const warning = expect.stringContaining('differs in every render');
      expect(logged('warn')).toEqual(except.warning ? [] : [warning]);
    });

    /** Runs a hook with `end - now` as its length until after the end. Each render takes 2 ms. */
    function runToMovingEnd(useAlso = () => {}) {
      const clock = presentDayClock();
      const counts = { renders: 0, ends: 0 };
      function useMoving() {
        if (++counts.renders > 500) throw new Error('It renders without end');
        const [, setEnds] = React.useState(0);
        const onEnd = () => setEnds(++counts.ends);
        useAlso(useTimer({ length: NOW + LENGTH + 1 - clock.now(), autoStart: true, onEnd }));
        clock.elapseBlocking(2);
      }
      const { elapse } = mountHook(useMoving, {}, clock);
      while (clock.elapsed < 2 * LENGTH) elapse(500);
      for (const level of ['warn', 'error']) logged(level);
      return counts;
    }

    clause('end')('and calls back once for it, though the callback sets state', () => {
      expect(runToMovingEnd().ends).toBe(1);
    });

    it.runIf(follow && !except.end).each([
      ['useCountdown', (timer) => useCountdown({ timer })],
      ['useCountdown with no ticks', (timer) => useCountdown({ timer, interval: null })],
      ['useProgressProps', useProgressProps],
    ])('and settles when the same component follows it with %s', (_, useFollower) => {
      const { renders, ends } = runToMovingEnd(function useAlso(result) {
        useFollower(follow(result));
      });
      expect([renders < 100, ends <= 1]).toEqual([true, true]);
    });
  });

  describe('9. calls back once for an end that it missed', () => {
    const expired = except.wasExpired ? [] : [{ wasExpired: true }];

    hiddenClause('end', 'wasExpired')('in a hidden Activity', () => {
      const view = setUp();
      view.hide();
      view.elapse(60_000);
      view.show();
      expect(view.onEnd.mock.calls).toEqual([expired]);
    });

    hiddenClause('end').each([
      ['as it is', () => {}],
      ['after a longer length', (view) => view.set({ length: 60_000 })],
      ['after a hold', (view) => view.set({ paused: true })],
      ['after another clock', swapClock],
    ])('but not if it is removed while hidden, %s', async (_, change) => {
      const view = setUp();
      view.hide();
      await view.elapseAsync(LENGTH + 500);
      change(view);
      await view.elapseAsync(0);
      view.unmount();
      await view.elapseAsync(60_000);
      expect([view.onEnd.mock.calls, view.clock.pendingTimers]).toEqual([[], []]);
    });

    hiddenClause('end')('or that was due before it was hidden', async () => {
      const view = setUp();
      view.clock.elapseBlocking(LENGTH + 500);
      view.hide();
      view.unmount();
      await view.elapseAsync(0);
      expect(view.onEnd).toHaveBeenCalledOnce();
    });

    hiddenClause('end', 'record')('on the next visit, if it was removed while hidden', async () => {
      const persist = persisted('k', { storage: memoryStorage() });
      const first = setUp({ persist });
      first.hide();
      await first.elapseAsync(60_000);
      first.unmount();
      await first.elapseAsync(0);
      const second = setUp({ persist }, { clock: first.clock });
      second.elapse(0);
      expect([first.onEnd.mock.calls, second.onEnd.mock.calls]).toEqual([[], [expired]]);
    });

    clause('end', 'wasExpired').each([
      ['a sleep', (view) => act(() => view.clock.sleep(60_000))],
      [
        'a long task and its removal',
        (view) => [view.clock.elapseBlocking(60_000), view.unmount()],
      ],
    ])('but not as missed after %s', (_, pass) => {
      const view = setUp();
      pass(view);
      expect(view.onEnd.mock.calls).toEqual([[{ wasExpired: false }]]);
    });

    clause('end', 'record')('while the page was closed', () => {
      const persist = persisted('k', { storage: memoryStorage() });
      const { clock, elapse, unmount } = setUp({ persist });
      elapse(1000);
      unmount();
      elapse(60_000);
      const view = setUp({ persist }, { clock });
      const listener = vi.fn();
      follow(view.result.current).onComplete(listener);
      view.elapse(1000);
      expect(view.onEnd.mock.calls).toEqual([expired]);
      expect(listener.mock.calls).toEqual([[{ wasExpired: true }]]);
    });

    clause('end', 'trust')('and not before a server clock has synced', async () => {
      const device = presentDayClock();
      const fetchTime = () => new Promise((reply) => device.setTimer(4500, () => reply(NOW)));
      const clock = createServerClock({ fetchTime, samples: 1 }, device);
      const { onEnd } = setUp({ clock, persist: persisted('k', { storage: memoryStorage() }) });
      await act(() => device.elapseAsync(4400));
      expect(onEnd).not.toHaveBeenCalled();
      await act(() => device.elapseAsync(200));
      expect(onEnd).toHaveBeenCalledOnce();
    });

    it('and reads no clock on a server', () => {
      const Page = () => useTimer({ length: LENGTH, autoStart: true, onEnd() {} }).status;
      const { container, hydrate } = serve(<Page />);
      expect(container.textContent).toBe(named('running'));
      hydrate();
      expect(container.textContent).toBe(named('running'));
    });
  });

  describe('10. ends everything', () => {
    clause('twin')('at dispose()', () => {
      const clock = presentDayClock();
      const storage = memoryStorage();
      const [onEnd, listener] = [vi.fn(), vi.fn()];
      const persist = persisted('k', { storage });
      const twin = create({ length: LENGTH, autoStart: true, onEnd, clock, persist });
      twin.subscribe(listener);
      clock.elapse(1000);
      twin.dispose();
      const { writes } = storage;
      listener.mockClear();
      twin.subscribe(listener);
      for (const control of ['pause', 'reset', 'start']) twin[control]();
      expect(clock.pendingTimers).toEqual([]);
      clock.elapse(60_000);
      twin.dispose();
      expect([onEnd.mock.calls, listener.mock.calls, storage.writes]).toEqual([[], [], writes]);
    });

    it('at its removal, though its end comes just after', async () => {
      const view = setUp();
      view.unmount();
      view.elapse(60_000);
      await view.elapseAsync(0);
      expect(view.onEnd).not.toHaveBeenCalled();
    });

    it('at its removal, though a control is used after', () => {
      const view = setUp();
      view.unmount();
      for (const control of ['reset', 'start']) view.use(control);
      expect(view.clock.pendingTimers).toEqual([]);
      view.elapse(60_000);
      view.use('pause');
      expect(view.onEnd).not.toHaveBeenCalled();
    });
  });
});
