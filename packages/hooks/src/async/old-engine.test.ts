// Older Hermes has no `Symbol.asyncIterator`. Babel compiles `for await` to look for '@@asyncIterator'.
import { collect, deferred, presentDayClock } from '#test/index.js';
import { beforeEach, expect, it, vi } from 'vitest';
import { createSequence, periodic, takeWhile, timeout, TimeoutError } from '../core.js';

let clock;
beforeEach(() => {
  clock = presentDayClock();
  const { asyncIterator, ...rest } = Object.getOwnPropertyDescriptors(Symbol);
  const real = Symbol;
  delete rest.prototype;
  vi.stubGlobal(
    'Symbol',
    Object.defineProperties((name) => real(name), rest),
  );
});

it('limits the wait for a promise', async () => {
  const late = timeout(deferred(), 1000, { clock }).catch((error) => error);
  expect(await timeout(Promise.resolve(7), 1000, { clock })).toBe(7);
  await clock.elapseAsync(1000);
  expect(await late).toBeInstanceOf(TimeoutError);
});

it('chains the helpers', async () => {
  const beats = timeout(periodic(100, { clock }), 1000, { clock });
  const result = collect(
    takeWhile(beats, (count) => count < 2),
    clock,
  );
  await clock.elapseAsync(1000);
  expect([result.values, result.ending, clock.pendingTimers]).toEqual([[0, 1], 'done', []]);
});

it("reads a sequence by Babel's name", async () => {
  const sequence = createSequence({ data: [1, 2], autoStart: true, clock });
  expect(sequence['@@asyncIterator']).toBeTypeOf('function');
  const result = collect(timeout(sequence, 5000, { clock }), clock);
  await clock.elapseAsync(2000);
  expect([result.values, result.ending]).toEqual([[1, 2], 'done']);
});
