import { presentDayClock } from '#test/index.js';
import { expect, it, vi } from 'vitest';
import { createPausableTimer } from './create-pausable-timer.js';

function setUp(duration, options) {
  const clock = presentDayClock();
  const callback = vi.fn();
  return { clock, callback, timer: createPausableTimer(duration, callback, { clock, ...options }) };
}

// For each status: what start, pause, reset and cancel lead to, with the elapsed time 10 ms later.
const TABLE = {
  paused: ['active 50', 'paused 40', 'paused 0', 'cancelled 40'],
  active: ['active 50', 'paused 40', 'active 10', 'cancelled 40'],
  expired: ['expired 100', 'expired 100', 'paused 0', 'cancelled 100'],
  cancelled: ['cancelled 40', 'cancelled 40', 'cancelled 40', 'cancelled 40'],
};

it.each(Object.entries(TABLE))('answers each control when %s', (status, expected) => {
  const outcomes = ['start', 'pause', 'reset', 'cancel'].map((control) => {
    const { clock, timer } = setUp(100, { autoStart: true });
    clock.elapse(status === 'expired' ? 150 : 40);
    if (status === 'paused') timer.pause();
    if (status === 'cancelled') timer.cancel();
    timer[control]();
    clock.elapse(10);
    return `${timer.status} ${timer.getElapsed()}`;
  });
  expect(outcomes).toEqual(expected);
});

it('waits for start even with zero duration', () => {
  const { clock, timer, callback } = setUp(0);
  clock.elapse(100);
  timer.start();
  expect(callback).not.toHaveBeenCalled();
  clock.elapse(0);
  expect([callback.mock.calls.length, timer.tick]).toEqual([1, 1]);
});

it('finishes the partial period on resume, and counts missed ones', () => {
  const { clock, timer, callback } = setUp(100, { periodic: true, autoStart: true });
  callback.mockImplementation(() => [timer.tick, clock.elapsed]);
  clock.elapse(130);
  timer.pause();
  clock.elapse(1000);
  timer.start();
  clock.elapse(70);
  clock.elapseBlocking(250);
  clock.elapse(50);
  expect(callback.mock.results.map(({ value }) => value)).toEqual([
    [1, 100],
    [2, 1200],
    [4, 1450],
    [5, 1500],
  ]);
});

it('can be restarted from its own callback', () => {
  const { clock, timer, callback } = setUp(100, { autoStart: true });
  callback.mockImplementationOnce(() => [timer.reset(), timer.start()]);
  clock.flushTimers();
  expect([timer.tick, clock.elapsed]).toEqual([2, 200]);
});
