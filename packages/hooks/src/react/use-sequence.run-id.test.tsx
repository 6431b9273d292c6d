import { logged } from '#test/index.js';
import { mountHook } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { expect, it } from 'vitest';
import { useSequence } from '../index.js';

const stepsOf = (...seconds) =>
  seconds.map((length, index) => ({ value: 'abc'[index], duration: length * 1000 }));

/** A sequence that is 2 s into its second step. */
function setUp(options) {
  const ticks = [];
  const props = { runId: 1, pattern: stepsOf(5, 5, 5), autoStart: true, ...options };
  const useSteps = (given) =>
    useSequence({ ...given, onTick: (value) => ticks.push(value + view.clock.elapsed / 1000) });
  const view = mountHook(useSteps, props);
  view.elapse(7000);
  return { ...view, ticks, set: (changes) => view.rerender({ ...props, ...changes }) };
}

it.each([
  ['longer', [9, 8, 1], ['a5', 'b13', 'c14']],
  ['shorter than the time run', [5, 1, 1], ['a5', 'b7', 'c8']],
  ['gone', [5], ['a5']],
])('under one runId keeps its place when the step is %s', async (_, seconds, expected) => {
  const { set, elapse, ticks, result } = setUp();
  const { timer, waitUntilFinished } = result.current;
  const finished = waitUntilFinished();
  set({ pattern: stepsOf(...seconds) });
  elapse(60_000);
  expect([ticks, await finished]).toEqual([expected, true]);
  expect(result.current.timer).toBe(timer);
});

it('goes on with the next pass when its step is gone', () => {
  const { set, result } = setUp({ repeat: 2 });
  set({ pattern: stepsOf(4) });
  expect(result.current.step).toMatchObject({ value: 'a', pass: 1 });
  expect(result.current.timer.getRemaining()).toBe(4000);
});

it('stays paused, and stays finished', () => {
  const { set, result, elapse } = setUp();
  act(() => result.current.pause());
  set({ pattern: stepsOf(5, 6) });
  expect([result.current.status, result.current.timer.getRemaining()]).toEqual(['paused', 4000]);
  act(() => result.current.resume());
  elapse(4000);
  set({ pattern: stepsOf(5, 6, 7) });
  expect(result.current.status).toBe('finished');
});

it('outlasts a source that is empty for a while', () => {
  const { set, elapse, ticks } = setUp();
  set({ pattern: [] });
  expect(logged('error')).toHaveLength(1);
  elapse(1000);
  set({});
  elapse(60_000);
  expect(ticks).toEqual(['a5', 'b10', 'c15']);
});

it('starts when its source first loads', () => {
  const { set, result } = setUp({ pattern: [] });
  logged('error');
  set({ pattern: stepsOf(3) });
  expect(result.current).toMatchObject({ status: 'running', step: { value: 'a' } });
});

it('starts again with a new runId', () => {
  const { set, result } = setUp();
  set({ runId: 2 });
  expect([result.current.step.value, result.current.timer.getRemaining()]).toEqual(['a', 5000]);
});

it('names a bad runId, and runs', () => {
  expect(setUp({ runId: {} }).ticks).toEqual(['a5']);
  expect(logged('error')).toEqual([expect.stringContaining('runId cannot be {}')]);
});

it('outlasts a runId of null', () => {
  const { set, elapse, ticks } = setUp();
  set({ runId: null });
  elapse(1000);
  set({ runId: 1 });
  elapse(60_000);
  expect(ticks).toEqual(['a5', 'b10', 'c15']);
});

it('does not start before its first runId', () => {
  const { set, elapse, ticks } = setUp({ runId: null });
  set({ runId: 1 });
  elapse(5000);
  expect(ticks).toEqual(['a12']);
});
