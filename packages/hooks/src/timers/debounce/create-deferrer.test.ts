import { deferred, logged, presentDayClock } from '#test/index.js';
import fc from 'fast-check';
import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, it, vi } from 'vitest';
import { systemClock } from '../../clock/system-clock.js';
import { createDeferrer } from './create-deferrer.js';

function setUp(options) {
  const clock = presentDayClock();
  const deferrer = createDeferrer({ clock, min: 100, ...options });
  const runs = [];
  const save = (key, value, more) =>
    deferrer.defer(key, (key) => void runs.push(`${key}=${value}@${clock.elapsed}`), more);
  return { clock, deferrer, runs, save };
}

it('runs the latest task of each key, and retains nothing', () => {
  const { clock, deferrer, runs, save } = setUp();
  save('a', 1);
  clock.elapse(20);
  save('b', 1);
  clock.elapse(30);
  save('a', 2);
  expect(deferrer.isPending).toBe(true);
  clock.flushTimers();
  expect([runs, deferrer.isPending]).toEqual([['b=1@120', 'a=2@150'], false]);
});

it('runs by max however often it is called', () => {
  const { clock, runs, save } = setUp({ max: 300 });
  for (; clock.elapsed < 400; clock.elapse(40)) save('a', clock.elapsed);
  expect(runs).toEqual(['a=280@300']);
});

it('keeps categories apart, and cancels by key', () => {
  const { clock, deferrer, runs, save } = setUp();
  save('a', 1);
  save('a', 2, { category: 'x' });
  save('a', 3, { category: 'y' });
  deferrer.cancel('a', { category: 'x' });
  clock.flushTimers();
  save('a', 4);
  deferrer.clear();
  clock.flushTimers();
  expect(runs).toEqual(['a=1@100', 'a=3@100']);
});

it('never overlaps an async task with the next of its key, and flush waits for both', async () => {
  const { clock, deferrer, runs, save } = setUp();
  const first = deferred();
  deferrer.defer('a', () => first);
  clock.elapse(100);
  save('a', 2);
  const done = vi.fn();
  deferrer.flush().then(done);
  await clock.elapseAsync(500);
  save('a', 3);
  expect([runs, done.mock.calls]).toEqual([[], []]);
  first.resolve();
  await clock.flushMicrotasks();
  expect([runs, done.mock.calls.length, deferrer.isPending]).toEqual([['a=3@600'], 1, false]);
});

it('loses no task to the failure of another', async () => {
  const onError = vi.fn();
  const { deferrer, runs, save } = setUp({ onError });
  deferrer.defer('sync', () => expect.fail('one'));
  deferrer.defer('async', () => Promise.reject(new Error('two')));
  save('a', 1);
  await deferrer.flush();
  expect([runs, onError.mock.calls.map(([error]) => error.message)]).toEqual([
    ['a=1@0'],
    ['one', 'two'],
  ]);
});

it('reports a failure when there is no onError', async () => {
  const { deferrer } = setUp();
  deferrer.defer('a', () => expect.fail('broken'));
  await deferrer.flush();
  expect(logged('error')).toHaveLength(1);
});

it('lets a task defer its own key again', () => {
  const { clock, deferrer, runs, save } = setUp();
  deferrer.defer('a', () => save('a', 2));
  clock.flushTimers();
  expect(runs).toEqual(['a=2@200']);
});

it('runs each task in the async context that deferred it', async () => {
  const requests = new AsyncLocalStorage();
  const deferrer = createDeferrer({ min: 1 });
  const contextOf = (start) => new Promise((resolve) => start(() => resolve(requests.getStore())));
  const seen = ['first', 'second'].flatMap((name) =>
    requests.run(name, () => [
      contextOf((task) => deferrer.defer(name, task)),
      contextOf((task) => systemClock.setTimer(1, task)),
    ]),
  );
  expect(await Promise.all(seen)).toEqual(['first', 'first', 'second', 'second']);
});

it('keeps the waiting task when given a bad option', () => {
  const { clock, runs, save } = setUp();
  save('a', 1);
  expect(() => save('a', 2, { max: -1 })).toThrow(/max cannot be -1/);
  clock.flushTimers();
  expect(runs).toEqual(['a=1@100']);
});

it('runs min after the last call, and by the first call plus the smallest max', () => {
  const call = fc.record({
    gap: fc.nat(150),
    min: fc.nat(200),
    max: fc.option(fc.nat(600), { nil: undefined }),
  });
  fc.assert(
    fc.property(fc.array(call, { minLength: 1, maxLength: 30 }), (calls) => {
      const { clock, runs, save } = setUp();
      const expected = [];
      let burst;
      for (const [index, { gap, min, max }] of calls.entries()) {
        clock.elapse(gap);
        const now = clock.elapsed;
        save('a', index, { min, max });
        if (burst && burst.due > now) expected.pop();
        else burst = { first: now, max: Infinity };
        burst.max = Math.min(burst.max, max ?? Infinity);
        burst.due = Math.max(now, Math.min(now + min, burst.first + burst.max));
        expected.push(`a=${index}@${burst.due}`);
      }
      clock.flushTimers();
      expect(runs).toEqual(expected);
    }),
  );
});
