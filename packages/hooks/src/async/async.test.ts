import { collect, deferred, presentDayClock } from '#test/index.js';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { delay, doWhile, periodic, takeWhile, timeout, TimeoutError } from '../core.js';

let clock, controller, options;

beforeEach(() => {
  clock = presentDayClock();
  controller = new AbortController();
  options = { clock, signal: controller.signal };
});

afterEach(async () => {
  await clock.flushMicrotasks();
  expect(clock.pendingTimers).toEqual([]);
});

/** Yields each gap after waiting for it. */
async function* spaced(...gaps) {
  for (const gap of gaps) yield await delay(gap, () => gap, { clock });
}

describe('delay', () => {
  it("resolves with the computation's result, or rejects with its error", async () => {
    const outcomes = Promise.allSettled([
      delay(50, () => clock.elapsed, options),
      delay(60, () => expect.fail('broken'), options),
    ]);
    await clock.elapseAsync(60);
    expect(await outcomes).toMatchObject([{ value: 50 }, { reason: { message: 'broken' } }]);
  });

  it('waits for the next turn at zero', async () => {
    const done = vi.fn();
    delay(0, options).then(done);
    await clock.flushMicrotasks();
    expect(done).not.toHaveBeenCalled();
    await clock.elapseAsync(0);
    expect(done).toHaveBeenCalled();
  });

  it('rejects on an abort, before or during the wait, and never computes', async () => {
    const compute = vi.fn();
    const during = delay(50, compute, options);
    controller.abort('no');
    await expect(during).rejects.toBe('no');
    await expect(delay(50, compute, options)).rejects.toBe('no');
    expect(compute).not.toHaveBeenCalled();
  });
});

describe('doWhile', () => {
  it('does a million synchronous rounds', async () => {
    let rounds = 0;
    await doWhile(() => ++rounds < 1_000_000);
    expect(rounds).toBe(1_000_000);
  });

  it('never overlaps async rounds', async () => {
    const starts = [];
    doWhile(() =>
      delay(
        10,
        (
          (count) => () =>
            count < 3
        )(starts.push(clock.elapsed)),
        options,
      ),
    );
    await clock.flushTimersAsync();
    expect(starts).toEqual([0, 10, 20]);
  });

  it('ends on an error, and on an abort in the middle of a round', async () => {
    await expect(doWhile(() => expect.fail('broken'))).rejects.toThrow('broken');
    const loop = doWhile(deferred, options);
    controller.abort('no');
    await expect(loop).rejects.toBe('no');
  });
});

describe('periodic', () => {
  async function runFor(source, ms) {
    const result = collect(source, clock);
    await clock.elapseAsync(ms);
    controller.abort('no');
    await clock.flushMicrotasks();
    return result;
  }

  it('counts on the beat until aborted', async () => {
    expect(await runFor(periodic(100, options), 350)).toEqual({
      values: [0, 1, 2],
      times: [100, 200, 300],
      ending: 'no',
    });
  });

  it('polls at once with immediate, and asks a function for each period', async () => {
    let period = 5;
    const { times } = await runFor(
      periodic(() => (period *= 2), { ...options, immediate: true }),
      100,
    );
    expect(times).toEqual([0, 10, 30, 70]);
  });

  it('skips the beats that a slow computation covers, without drift', async () => {
    const { values } = await runFor(
      periodic(
        100,
        () =>
          delay(
            130,
            (
              (at) => () =>
                at
            )(clock.elapsed),
            options,
          ),
        options,
      ),
      700,
    );
    expect(values).toEqual([100, 300, 500]);
  });

  it("ends with the computation's error", async () => {
    const { ending } = await runFor(
      periodic(100, () => expect.fail('broken'), options),
      200,
    );
    expect(ending.message).toBe('broken');
  });

  it('can be closed in the middle of a wait', async () => {
    const source = periodic(100, options);
    const next = source.next();
    await clock.elapseAsync(50);
    await source.return();
    expect(await next).toEqual({ done: true, value: undefined });
  });

  it('refuses a period that would spin', async () => {
    expect(() => periodic(0)).toThrow(/interval cannot be 0/);
    await expect(periodic(() => -1, options).next()).rejects.toThrow(/interval cannot be -1/);
  });
});

describe('timeout', () => {
  it('throws a TimeoutError with no handler, and closes its source', async () => {
    const result = collect(timeout(periodic(500, { clock }), 100, options), clock);
    await clock.elapseAsync(100);
    expect(result.ending).toBeInstanceOf(TimeoutError);
  });

  it('times out at most once between two values, and loses none', async () => {
    const result = collect(
      timeout(spaced(50, 350, 120), 100, { clock, onTimeout: (sink) => sink.add('late') }),
      clock,
    );
    await clock.flushTimersAsync();
    expect(result).toEqual({
      values: [50, 'late', 350, 'late', 120],
      times: [50, 150, 400, 500, 520],
      ending: 'done',
    });
  });

  it('counts only while the consumer waits', async () => {
    const source = timeout(spaced(50, 50), 100, options);
    const values = [];
    for (let round = 0; round < 2; round++) {
      await clock.elapseAsync(1000);
      source.next().then(({ value }) => values.push(value));
    }
    await clock.elapseAsync(1000);
    expect(values).toEqual([50, 50]);
  });

  it.each([
    ['close', 'done'],
    ['error', 'failed'],
  ])('lets the sink %s, and only during the call', async (method, ending) => {
    let kept;
    const onTimeout = (sink) => {
      (kept = sink).add(1);
      sink[method]('failed');
    };
    const result = collect(timeout(periodic(500, { clock }), 100, { clock, onTimeout }), clock);
    await clock.elapseAsync(100);
    expect(result).toMatchObject({ values: [1], ending });
    expect(() => kept.add(2)).toThrow(/only during onTimeout/);
  });

  it('takes a promise', async () => {
    const outcomes = Promise.allSettled([
      timeout(
        delay(50, () => 'quick', options),
        100,
        options,
      ),
      timeout(deferred(), 100, options),
      timeout(deferred(), 100, { clock, onTimeout: (sink) => sink.add('fallback') }),
      timeout(Promise.reject('broken'), 100, options),
    ]);
    await clock.elapseAsync(100);
    expect(await outcomes).toMatchObject([
      { value: 'quick' },
      { reason: { name: 'TimeoutError' } },
      { value: 'fallback' },
      { reason: 'broken' },
    ]);
  });
});

describe('takeWhile', () => {
  it('ends at the first value that fails', async () => {
    const result = collect(
      takeWhile(periodic(10, { clock }), async (count) => count < 2),
      clock,
    );
    await clock.flushTimersAsync();
    expect(result).toMatchObject({ values: [0, 1], ending: 'done' });
  });
});

describe.each([
  ['takeWhile', (source) => takeWhile(source, () => true, options)],
  ['timeout', (source) => timeout(source, 1000, options)],
])('%s', (_, wrap) => {
  it('closes its source on break', async () => {
    const closed = vi.fn();
    async function* source() {
      try {
        yield* [1, 2];
      } finally {
        closed();
      }
    }
    for await (const value of wrap(source())) if (value) break;
    expect(closed).toHaveBeenCalledOnce();
  });

  it('closes its source on an abort', async () => {
    const result = collect(wrap(periodic(100, { clock })), clock);
    await clock.elapseAsync(150);
    controller.abort('no');
    await clock.flushMicrotasks();
    expect(result).toMatchObject({ values: [0], ending: 'no' });
  });

  it("passes on its source's error", async () => {
    const result = collect(wrap(periodic(100, () => Promise.reject('broken'), { clock })), clock);
    await clock.elapseAsync(100);
    expect(result.ending).toBe('broken');
  });
});
