// A server that jitters and answers late, followers, holds, a hidden tree and callbacks that throw.
import { memoryStorage, presentDayClock } from '#test/index.js';
import { mount } from '#test/react.jsx';
import { act, cleanup } from '@testing-library/react';
import fc from 'fast-check';
import * as React from 'react';
import { expect, it, vi } from 'vitest';
import { persisted, useCountdown } from '../index.js';

const LENGTH = 8000;
const MILESTONES = [6000, 3000, 0, -2000];
const { Activity = React.Fragment } = React;

/** Lists the callbacks of one run, in the order in which they are due. */
class Model {
  log = [];
  left = LENGTH;
  lowest = LENGTH;
  status = 'running';
  hasCompleted = false;
  holders = new Set();

  #tellMilestone() {
    const reached = MILESTONES.findLast((time) => this.left <= time);
    if (reached < this.lowest) this.log.push(reached);
    this.lowest = Math.min(this.lowest, this.left);
  }

  /** Tells of all that has changed since the last time. */
  tell() {
    const isBeyondEnd = this.left <= MILESTONES.at(-1);
    const status = this.left <= 0 ? 'completed' : this.holders.size ? 'paused' : 'running';
    if (!isBeyondEnd) this.#tellMilestone();
    if (status !== this.status) this.log.push((this.status = status));
    if (status === 'completed' && !this.hasCompleted) this.log.push('complete');
    this.hasCompleted ||= status === 'completed';
    if (isBeyondEnd) this.#tellMilestone();
  }

  /** Time in which no code runs. */
  pass(ms) {
    if (!this.holders.size) this.left -= ms;
  }

  /** Time in which timers fire. */
  run(ms) {
    for (; ms > 0; ms -= 100) {
      this.pass(100);
      this.tell();
    }
  }
}

function useLogged({ log, throws, ...options }) {
  function note(entry) {
    log.push(entry);
    if (throws) throw new Error('from a callback');
  }
  return useCountdown({
    ...options,
    milestones: MILESTONES,
    onMilestone: note,
    onStatusChange: note,
    onComplete: () => note('complete'),
  });
}

function Follower(props) {
  useLogged(props);
}

function Owner({ own, follower, onRender }) {
  const countdown = useLogged({ ...own, runId: 1, duration: LENGTH, overtime: true });
  onRender(countdown);
  return <Follower {...follower} timer={countdown.timer} />;
}

const tenths = (min, max) => fc.integer({ min, max }).map((count) => count * 100);
const history = (...names) =>
  fc.array(
    fc.record({ name: fc.constantFrom(...names), ms: tenths(1, 30), jitter: tenths(-9, 9) }),
    {
      maxLength: 25,
      size: 'max',
    },
  );

/** Plays a history, and checks after each step that everyone has been told what the model has. */
function play(steps, source, { throws, persist }) {
  const clock = presentDayClock();
  const model = new Model();
  const serverEnd = clock.now() + LENGTH;
  const valueOf = (left) => (source === 'to' ? { to: clock.now() + left } : { remaining: left });
  const own = { log: [], throws, persist, ...valueOf(LENGTH) };
  const follower = { log: [], throws };
  let isHidden = false;
  let countdown;
  const page = () => (
    <Activity {...(React.Activity && { mode: isHidden ? 'hidden' : 'visible' })}>
      <Owner
        own={{ ...own }}
        follower={{ ...follower }}
        onRender={(latest) => (countdown = latest)}
      />
    </Activity>
  );
  let view = mount(page(), clock);

  function correct(left) {
    const value = valueOf(left);
    if (source === 'setRemaining') act(() => countdown.setRemaining(left));
    else if (value[source] === own[source]) return;
    else Object.assign(own, value);
    model.left = left;
  }

  for (const { name, ms, jitter } of steps) {
    if (name === 'elapse') {
      view.elapse(ms);
      model.run(ms);
    } else if (name === 'sleep') {
      act(() => clock.sleep(ms));
      model.pass(ms);
    } else if (name === 'reply' || name === 'late reply') {
      correct(serverEnd - clock.now() + jitter + (name === 'reply' ? 0 : ms));
    } else if (name === 'hide') {
      isHidden = true;
      view.rerender(page());
      view.elapse(ms);
      model.pass(ms);
      isHidden = false;
    } else if (name === 'reload') {
      view.unmount();
      view = mount(page(), clock);
    } else {
      const holder = name === 'hold' ? own : follower;
      holder.paused = !holder.paused;
      model.holders[holder.paused ? 'add' : 'delete'](holder);
    }
    view.rerender(page());
    view.elapse(0);
    model.tell();
    expect([countdown.timer.getRemaining(), countdown.status]).toEqual([model.left, model.status]);
    expect([own.log, follower.log]).toEqual([model.log, model.log]);
  }
  return own.log.length + follower.log.length;
}

const EVENTS = ['elapse', 'elapse', 'sleep', 'reply', 'reply', 'late reply', 'hold'];
const SOURCES = ['to', 'remaining', 'setRemaining'];

it.each(SOURCES)('tells owner and follower of each event once and in order, by %s', (source) => {
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  const steps = history(...EVENTS, 'follower holds', ...(React.Activity ? ['hide'] : []));
  const property = fc.property(steps, fc.boolean(), (given, throws) => {
    reportError.mockClear();
    const calls = play(given, source, { throws });
    expect(reportError).toHaveBeenCalledTimes(throws ? calls : 0);
  });
  const endsWhileHidden = [{ name: React.Activity ? 'hide' : 'sleep', ms: 11_000 }];
  fc.assert(property.afterEach(cleanup), { numRuns: 60, examples: [[endsWhileHidden, false]] });
});

it.each(SOURCES)('tells nothing again after reloads, by %s', (source) => {
  const property = fc.property(history(...EVENTS, 'reload', 'reload'), (steps) => {
    play(steps, source, { persist: persisted('k', { storage: memoryStorage() }) });
  });
  fc.assert(property.afterEach(cleanup), { numRuns: 60 });
});
