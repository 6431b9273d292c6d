import { presentDayClock } from '#test/index.js';
import { describe, expect, it, vi } from 'vitest';
import { createSequence } from '../../core.js';

function play(options) {
  const clock = presentDayClock();
  const log = [];
  const sequence = createSequence({
    clock,
    autoStart: true,
    onTick: (output) => log.push(output),
    onComplete: () => log.push('!'),
    ...options,
  });
  return { clock, sequence, log: () => log.join('') };
}

const stepsOf = (...durations) =>
  durations.map((duration, at) => ({ value: 'abcd'[at], duration }));

describe('onComplete', () => {
  it.each([
    ['after the last tick', ({ clock }) => clock.flushTimers(), 'ab!'],
    ['for a skip past the last step', ({ sequence }) => [sequence.next(), sequence.next()], '!'],
    ['not for stop()', ({ sequence }) => sequence.stop(), ''],
    ['not for dispose()', ({ sequence }) => sequence.dispose(), ''],
  ])('is called %s', (_, end, expected) => {
    const playing = play({ data: [...'ab'] });
    end(playing);
    expect(playing.log()).toBe(expected);
  });

  it('may start the sequence again', () => {
    const onComplete = vi.fn().mockImplementationOnce(() => sequence.start());
    const { clock, sequence, log } = play({ data: [...'ab'], onComplete });
    clock.flushTimers();
    expect([log(), onComplete.mock.calls.length]).toEqual(['abab', 2]);
  });
});

it.each([
  [true, 'ababa'],
  [false, 'ab!'],
])('repeat: %s plays %s', (repeat, expected) => {
  const { clock, log } = play({ data: [...'ab'], repeat });
  clock.elapse(5000);
  expect(log()).toBe(expected);
});

describe('a step of 0', () => {
  const pattern = stepsOf(0, 1000, 0, 1000);

  it('is passed over, and keeps its index', () => {
    const { clock, sequence, log } = play({ pattern: [...pattern, ...stepsOf(0)], repeat: 2 });
    expect(sequence.step).toMatchObject({ value: 'b', index: 1 });
    clock.flushTimers();
    expect([log(), clock.elapsed, sequence.count]).toEqual(['bdbd!', 4000, 10]);
  });

  it.each([
    [['next'], 'd'],
    [['next', 'previous'], 'b'],
    [['previous'], 'b'],
    [[2], 'd'],
    [[-2], 'b'],
    [['reset'], 'b'],
  ])('is passed over by the moves %j', (moves, value) => {
    const { sequence } = play({ pattern });
    for (const move of moves) (sequence[move] ?? (() => sequence.goTo(move)))();
    expect(sequence.step.value).toBe(value);
  });

  it('is not the tick that an endless sequence makes after a sleep', () => {
    const { clock, sequence, log } = play({ pattern, continuous: true });
    clock.sleep(61_500);
    expect([log(), sequence.step.value, sequence.timer.getRemaining()]).toEqual(['b', 'd', 500]);
  });

  it('is passed over a trillion times at once', () => {
    const { sequence } = play({
      pattern: [{ value: 'a', duration: 0, repeat: 1e12 }, { value: 'b' }],
    });
    expect(sequence.step).toMatchObject({ value: 'b', index: 1e12 });
  });

  it.each([{ pattern: stepsOf(0, 0) }, { pattern, maxTicks: 1 }])(
    'cannot be all, case %#',
    (options) => {
      expect(() => play(options)).toThrow('no time in it');
    },
  );
});

it.each([null, Infinity, { seconds: undefined }])(
  'a step of %o stops an endless sequence in a sleep, until next()',
  (duration) => {
    const { clock, sequence, log } = play({ pattern: stepsOf(1000, duration, 1000), repeat: true });
    clock.sleep(60_000);
    expect([log(), sequence.step.value, sequence.timer.read(1).isReady]).toEqual(['a', 'b', false]);
    sequence.next();
    clock.elapse(1000);
    expect(log()).toBe('ac');
  },
);
