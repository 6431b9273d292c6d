// Random histories through the hook, against a model that is too plain to be wrong.
import { memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mountHook, setPageHidden } from '#test/react.jsx';
import { act, cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { useEffect } from 'react';
import { expect, it } from 'vitest';
import { createServerClock, persisted, useCountdown } from '../index.js';

const CONTROLS = ['start', 'pause', 'resume', 'reset', 'restart', 'extend'];
const REACTIONS = ['nothing', 'onComplete', 'onTick', 'effect'];

class Model {
  completions = 0;
  isHeld = false;
  times = 1;
  lateness = 0;

  /** @param restartsAtEnd Whether a callback restarts each run that ends. */
  constructor(length, restartsAtEnd) {
    this.restartsAtEnd = restartsAtEnd;
    this.setLength(length);
  }

  setLength(length) {
    this.length = length;
    this.use('restart');
  }

  /** A hold stops the time of a run that is otherwise running. */
  get shown() {
    return this.isHeld && this.status === 'running' ? 'paused' : this.status;
  }

  use(control, ms) {
    const { status } = this;
    if (control === 'start' && status === 'idle') this.status = 'running';
    if (['start', 'resume'].includes(control) && status === 'paused') this.status = 'running';
    if (control === 'pause' && status === 'running') this.status = 'paused';
    if (control === 'reset') Object.assign(this, { status: 'idle', left: this.length });
    if (control === 'restart') Object.assign(this, { status: 'running', left: this.length });
    if (control === 'reset' || control === 'restart') this.round = 1;
    if (control === 'extend' && status !== 'completed') this.left = Math.max(0, this.left + ms);
    this.endIfDue();
  }

  /** Time in which no code runs. */
  pass(ms) {
    if (this.shown !== 'running') return;
    this.lateness = Math.max(0, ms - this.left);
    this.left = Math.max(0, this.left - ms);
  }

  /** Time in which timers fire. */
  run(ms) {
    while (this.shown === 'running' && ms >= this.left) {
      ms -= this.left;
      this.pass(this.left);
      this.endIfDue();
    }
    this.pass(ms);
  }

  endIfDue() {
    if (this.left || !['running', 'paused'].includes(this.status)) return;
    while (!this.left && this.round < this.times) {
      this.round++;
      this.left = Math.max(0, this.length - this.lateness);
      this.lateness = Math.max(0, this.lateness - this.length);
    }
    this.lateness = 0;
    if (!this.left) this.status = 'completed';
    this.completions++;
    if (this.restartsAtEnd) this.use('restart');
  }
}

const count = (tally) => tally.completions++;

/** An app that counts completions, and restarts from a callback or an effect. */
function useApp({ reaction, tally, ...options }) {
  const countdown = useCountdown({
    ...options,
    onComplete() {
      count(tally);
      if (reaction === 'onComplete') countdown.restart();
    },
    onStatusChange(status, previous) {
      if (tally.statuses) expect(tally.statuses.splice(0, 1, status)).toEqual([previous]);
    },
    onTick: ({ status }) => reaction === 'onTick' && status === 'completed' && countdown.restart(),
  });
  useEffect(() => {
    if (reaction === 'effect' && countdown.status === 'completed') countdown.restart();
  });
  return countdown;
}

const step = (...names) =>
  fc.record({
    name: fc.constantFrom(...names),
    ms: fc.nat(4000),
    longTask: fc.oneof(fc.constant(0), fc.nat(6000)),
  });
const history = (...names) => fc.array(step(...names), { maxLength: 20, size: 'max' });

function expectToAgree({ status, timer, remaining }, model, interval) {
  expect([status, timer.getRemaining()]).toEqual([model.shown, model.left]);
  if (interval && !document.hidden)
    expect(remaining).toBe(Math.ceil(model.left / interval) * interval);
}

function tidy() {
  cleanup();
  setPageHidden(false);
}

it.each([...REACTIONS, 'repeat'])(
  'completes each run once and agrees with the model, restarted by %s',
  (reaction) => {
    const events = [
      ...CONTROLS,
      'elapse',
      'elapse',
      'sleep',
      'hide',
      'paused',
      'interval',
      'duration',
    ];
    const property = fc.property(history(...events), (steps) => {
      const tally = { completions: 0, statuses: ['running'] };
      const repeat = reaction === 'repeat' ? 3 : 1;
      const props = { reaction, tally, duration: 5000, interval: 1000, paused: false, repeat };
      const { result, clock, rerender, elapse } = mountHook(useApp, { ...props });
      const model = new Model(5000, reaction.startsWith('on'));
      model.times = repeat;
      const setProps = (changes) => rerender({ ...Object.assign(props, changes) });

      for (const { name, ms, longTask } of steps) {
        // `onTick` does not hear of a zero that was reached by shortening.
        const delta = reaction === 'onTick' ? ms : ms - 2000;
        clock.elapseBlocking(longTask);
        model.pass(longTask);
        model.endIfDue();
        if (CONTROLS.includes(name)) {
          act(() => result.current[name](name === 'extend' ? delta : undefined));
          model.use(name, delta);
        } else if (name === 'elapse') {
          elapse(ms);
          model.run(ms);
        } else if (name === 'sleep') {
          elapse(0);
          if (reaction === 'effect' && model.status === 'completed') model.use('restart');
          act(() => clock.sleep(ms));
          model.pass(ms);
          model.endIfDue();
        } else if (name === 'hide') {
          setPageHidden(!document.hidden);
        } else if (name === 'paused') {
          setProps({ paused: !props.paused });
          model.isHeld = props.paused;
        } else if (name === 'interval') {
          setProps({ interval: [100, 1000, 700][ms % 3] });
        } else {
          setProps({ duration: props.duration + 1 + ms });
          model.setLength(props.duration);
        }
        elapse(0);
        if (reaction === 'effect' && model.status === 'completed') model.use('restart');
        expectToAgree(result.current, model, props.interval);
        expect(tally).toEqual({ completions: model.completions, statuses: [model.shown] });
      }
    });
    fc.assert(property.afterEach(tidy), { numRuns: 60 });
  },
);

it.each(['nothing', 'onComplete', 'repeat'])(
  'agrees across reloads and a second tab, restarted by %s',
  (reaction) => {
    const events = [...CONTROLS, 'elapse', 'elapse', 'reload', 'reload'];
    const property = fc.property(history(...events), (steps) => {
      const clock = presentDayClock();
      const shared = memoryStorage();
      // Under keys of their own, the two hear of each other only through events, as tabs do.
      const storage = {
        getItem: () => shared.getItem('k'),
        setItem: (_, text) => shared.setItem('k', text),
      };
      const tally = { completions: 0 };
      const repeat = reaction === 'repeat' ? 3 : 1;
      const open = (key, more) =>
        mountHook(
          useApp,
          { duration: 5000, repeat, persist: persisted(key, { storage }), ...more },
          clock,
        );
      const openBoth = () => [
        open('a', { reaction, tally }),
        open('b', { tally: { completions: 0 } }),
      ];
      const model = new Model(5000, reaction === 'onComplete');
      model.times = repeat;
      let tabs = openBoth();

      for (const { name, ms, longTask } of steps) {
        if (name === 'reload') {
          tabs.forEach(({ unmount }) => unmount());
          clock.elapse(longTask);
          model.pass(longTask);
          model.endIfDue();
          tabs = openBoth();
        } else if (name === 'elapse') {
          tabs[0].elapse(ms);
          model.run(ms);
        } else {
          act(() => tabs[ms % 2].result.current[name](name === 'extend' ? ms - 2000 : undefined));
          model.use(name, ms - 2000);
        }
        for (const key of ['a', 'b'])
          act(() => void dispatchEvent(new StorageEvent('storage', { key })));
        for (const { result } of tabs) expectToAgree(result.current, model, 1000);
        expect(tally.completions).toBe(model.completions);
      }
    });
    fc.assert(property.afterEach(tidy), { numRuns: 60 });
  },
);

it('takes the record or what the user did meanwhile, when a server clock syncs late', async () => {
  const uses = history(...CONTROLS).map((steps) => steps.slice(0, 3));
  const property = fc.asyncProperty(uses, uses, fc.nat(9000), async (before, meanwhile, away) => {
    const device = presentDayClock();
    const tally = { completions: 0 };
    const props = { tally, duration: 5000, persist: persisted('k', { storage: memoryStorage() }) };
    const play = ({ result }, model, { name, ms }) => {
      act(() => result.current[name](name === 'extend' ? ms + 1 : undefined));
      model.use(name, ms + 1);
    };

    const stored = new Model(5000);
    const first = mountHook(useApp, props, device);
    for (const use of before) play(first, stored, use);
    first.unmount();
    device.elapse(away);
    stored.pass(away);

    const fresh = new Model(5000);
    const clock = createServerClock({ fetchTime: () => NOW + away }, device);
    const second = mountHook(useApp, props, clock);
    let isUsed = false;
    for (const use of meanwhile) {
      const { status } = fresh;
      play(second, fresh, use);
      isUsed ||= fresh.status !== status || ['reset', 'restart', 'extend'].includes(use.name);
    }
    await act(() => device.elapseAsync(0));

    const model = isUsed ? fresh : stored;
    model.endIfDue();
    expectToAgree(second.result.current, model, 1000);
    expect(tally.completions).toBe(model.completions);
  });
  await fc.assert(property.afterEach(tidy), { numRuns: 40 });
});
