import { collect, logged, presentDayClock } from '#test/index.js';
import { describe, expect, it } from 'vitest';
import { createSequence } from './create-sequence.js';

function play(options) {
  const clock = presentDayClock();
  const seen = { outputs: [], times: [], infos: [] };
  const sequence = createSequence({
    clock,
    interval: 10,
    onTick(output, info) {
      seen.outputs.push(output);
      seen.times.push(clock.elapsed);
      seen.infos.push(info);
    },
    ...options,
  });
  expect(sequence.status).toBe('idle');
  sequence.start();
  return { clock, sequence, ...seen };
}

it('mutes the ticks whose transform gives null, and still counts them', () => {
  const { clock, sequence, times } = play({
    value: 7,
    maxTicks: 100,
    transform: ({ count, input }) => (count % 2 ? input : null),
  });
  clock.flushTimers();
  expect(times).toEqual(Array.from({ length: 50 }, (_, index) => 20 * (index + 1)));
  expect(sequence).toMatchObject({ status: 'finished', count: 100, output: 7, step: undefined });
});

it.each([
  [
    {
      pattern: [
        { value: 1, repeat: 2 },
        { value: 3, repeat: 4 },
      ],
      repeat: 2,
    },
    [1, 1, 3, 3, 3, 3, 1, 1, 3, 3, 3, 3],
  ],
  [{ data: [0, null, ''] }, [0, null, '']],
  [{ data: [1, 2, 3], maxTicks: 2, repeat: 2 }, [1, 2, 1, 2]],
  [
    {
      pattern: [
        { value: 1 },
        { repeat: 2, pattern: [{ value: 2 }, { repeat: 2, pattern: [{ value: 3 }] }] },
      ],
    },
    [1, 2, 3, 3, 2, 3, 3],
  ],
])('plays %j', (options, expected) => {
  const { clock, outputs } = play(options);
  clock.flushTimers();
  expect(outputs).toEqual(expected);
});

it('exposes the step under way, its labels and a timer for it', () => {
  const set = [
    { value: 'w', label: 'Work', duration: 3000 },
    { value: 'r', label: 'Rest', duration: 1000 },
  ];
  const { clock, sequence, times } = play({ pattern: [{ label: 'Set', repeat: 3, pattern: set }] });
  clock.elapse(5000);
  expect(sequence.step).toMatchObject({ value: 'w', labels: ['Set', 'Work'], index: 2 });
  expect(sequence.step.levels[0]).toEqual({ label: 'Set', round: 1, rounds: 3 });
  expect(sequence.timer.getSnapshot()).toMatchObject({
    remaining: 2000,
    duration: 3000,
    status: 'running',
  });
  sequence.timer.extend(500);
  clock.elapse(3500);
  expect(times).toEqual([3000, 4000, 7500, 8500]);
});

it('keeps the fraction of the step through a pause and a change of speed', () => {
  const { clock, sequence, times } = play({ data: [1, 2, 3], interval: 100 });
  clock.elapse(25);
  sequence.setInterval(200);
  clock.elapse(200);
  sequence.pause();
  expect(clock.pendingTimers).toEqual([]);
  clock.elapse(1000);
  sequence.resume();
  clock.flushTimers();
  expect(times).toEqual([175, 1375, 1575]);
});

it('does not drift over 100,000 late ticks', () => {
  const clock = presentDayClock();
  let last;
  const onTick = (_, { lateness }) => {
    last = clock.elapsed - lateness;
    clock.elapseBlocking(1);
  };
  createSequence({ clock, value: 1, maxTicks: 100_000, interval: 10 / 3, onTick }).start();
  clock.flushTimers();
  expect(last).toBeCloseTo(1_000_000 / 3, 2);
}, 30_000);

it('lands a continuous sequence on the right step after an hour of sleep', () => {
  const { clock, sequence, infos } = play({ data: [0, 1, 2, 3, 4, 5, 6], continuous: true });
  clock.sleep(3_600_004);
  expect(infos.map(({ count }) => count)).toEqual([359_999]);
  expect([sequence.step.value, sequence.timer.getRemaining()]).toEqual([360_000 % 7, 6]);
});

it('catches a finite sequence up with no tick lost', () => {
  const { clock, outputs, infos } = play({ data: [1, 2, 3] });
  clock.sleep(5000);
  expect([outputs, infos[2].lateness]).toEqual([[1, 2, 3], 4970]);
});

it('walks a vast pattern lazily', () => {
  let pattern = [{ value: 1, repeat: 1_000_000 }];
  for (let depth = 0; depth < 30; depth++) pattern = [{ pattern }, { pattern }];
  const { clock, outputs } = play({ pattern });
  clock.elapse(30);
  expect(outputs).toEqual([1, 1, 1]);
});

it('can be stopped from a tick, and started again', () => {
  const outputs = [];
  const { clock, sequence } = play({
    data: [1, 2, 3],
    onTick: (output) => outputs.push(output) === 2 && sequence.stop(),
  });
  clock.sleep(100);
  expect([sequence.status, clock.pendingTimers]).toEqual(['stopped', []]);
  sequence.start();
  clock.flushTimers();
  expect(outputs).toEqual([1, 2, 1, 2, 3]);
});

it('reports a transform that throws, and goes on', () => {
  const { clock, outputs } = play({
    data: [1, 2],
    transform: ({ input }) => (input === 1 ? expect.fail('broken') : input),
  });
  clock.flushTimers();
  expect([outputs, logged('error').length]).toEqual([[2], 1]);
});

it.each([
  ['setInterval', [10, 30, 50]],
  ['pause', [10]],
])('calls a transform that uses %s once a tick', (control, expected) => {
  const calls = [];
  const { clock, sequence, times } = play({
    data: [1, 2, 3],
    transform({ input }) {
      calls.push(clock.elapsed);
      sequence[control](20);
      return input;
    },
  });
  clock.elapse(100);
  expect([calls, times]).toEqual([expected, expected]);
});

it.each(['pause', 'stop'])('ends a step that is due before a %s', (control) => {
  const { clock, sequence, outputs } = play({ data: [1, 2, 3] });
  clock.elapseBlocking(15);
  sequence[control]();
  expect(outputs).toEqual([1]);
});

describe('awaiting', () => {
  const waits = (sequence) =>
    Promise.all([
      sequence.waitUntilFinished(),
      sequence.waitUntilStopped(),
      sequence.waitUntilDone(),
    ]);

  it.each([
    ['finishes', ({ clock }) => clock.flushTimers(), [true, false, undefined]],
    ['is stopped', ({ sequence }) => sequence.stop(), [false, true, undefined]],
  ])('ends all three waits when the sequence %s, and afterwards', async (_, end, expected) => {
    const playing = play({ data: [1] });
    const before = waits(playing.sequence);
    end(playing);
    expect([await before, await waits(playing.sequence)]).toEqual([expected, expected]);
  });

  it('gives every output to for await', async () => {
    const { clock, sequence } = play({ data: [1, 2, 3] });
    const result = collect(sequence, clock);
    clock.flushTimers();
    await clock.flushMicrotasks();
    expect(result).toMatchObject({ values: [1, 2, 3], ending: 'done' });
  });
});

describe('bad input', () => {
  const cyclic = [];
  cyclic.push({ pattern: cyclic });
  const nested = (depth) => (depth ? [{ pattern: nested(depth - 1) }] : [{ value: 1 }]);

  it.each([
    [{}, /exactly one of/],
    [{ value: 1, data: [1] }, /exactly one of/],
    [{ pattern: [] }, /pattern is empty/],
    [{ data: [] }, /data is empty/],
    [{ pattern: [{ pattern: [] }] }, /pattern\[0\].pattern is empty/],
    [{ pattern: cyclic }, /cyclic/],
    [{ pattern: nested(101) }, /more than 100/],
    [{ pattern: [5] }, /neither a step nor a group/],
    [{ pattern: [{ value: 1, repeat: 0 }] }, /repeat cannot be 0/],
    [{ pattern: [{ value: 1, duration: 0 }] }, /duration cannot be 0/],
    [{ value: 1, interval: 0 }, /interval cannot be 0/],
    [{ value: 1, interval: -1 }, /interval cannot be -1/],
  ])('is refused, case %#', (options, message) => {
    expect(() => createSequence(options)).toThrow(message);
  });

  it('does not include nesting of exactly 100', () => {
    expect(createSequence({ pattern: nested(100) }).step.value).toBe(1);
  });
});
