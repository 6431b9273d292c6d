import { describe, expect, it, vi } from 'vitest';
import { createSequence } from '../../core.js';
import { createFakeClock } from '../../testing.js';

function setUp(options = { data: ['a', 'b', 'c'] }) {
  const clock = createFakeClock();
  const onTick = vi.fn();
  const sequence = createSequence({ clock, onTick, ...options });
  return {
    clock,
    sequence,
    ticks: () => onTick.mock.calls.map(([output]) => output).join(''),
    state: () => `${sequence.status} ${sequence.step?.value} ${sequence.timer.getRemaining()}`,
  };
}

describe('a move', () => {
  it.each([
    ['next', [], 'c'],
    ['previous', [], 'a'],
    ['goTo', [1], 'b'],
    ['goTo', [2], 'c'],
    ['goTo', [-1], 'c'],
    ['goTo', [-3], 'a'],
  ])('%s(%j) goes to the start of %s, running or paused as before', (move, args, value) => {
    for (const status of ['running', 'paused']) {
      const { clock, sequence, ticks, state } = setUp();
      sequence.start();
      clock.elapse(1400);
      if (status === 'paused') sequence.pause();
      sequence[move](...args);
      expect([state(), ticks()]).toEqual([`${status} ${value} 1000`, 'a']);
    }
  });

  it('past the last step finishes, with no tick', async () => {
    const { sequence, ticks, state } = setUp();
    sequence.start();
    const finished = sequence.waitUntilFinished();
    for (let count = 0; count < 5; count++) sequence.next();
    expect([state(), sequence.count, ticks(), await finished]).toEqual([
      'finished undefined 0',
      3,
      '',
      true,
    ]);
  });

  it('before the first step starts that step again', () => {
    const { clock, sequence, state } = setUp();
    sequence.start();
    clock.elapse(400);
    sequence.previous();
    expect(state()).toBe('running a 1000');
  });

  it('while idle picks the step to start on', () => {
    const { clock, sequence, ticks, state } = setUp();
    sequence.goTo(1);
    expect(state()).toBe('idle b 1000');
    sequence.start();
    clock.flushTimers();
    expect(ticks()).toBe('bc');
  });

  it('after the end runs again from there', () => {
    const { clock, sequence, ticks } = setUp({ data: ['a', 'b', 'c'], repeat: 2 });
    for (const move of [sequence.start, sequence.previous, () => sequence.goTo(1)]) {
      move();
      clock.flushTimers();
    }
    expect(ticks()).toBe('abcabc' + 'c' + 'bc');
  });

  it('comes after a step that was already due', () => {
    const { clock, sequence, ticks, state } = setUp();
    sequence.start();
    clock.elapseBlocking(1200);
    sequence.next();
    expect([state(), ticks()]).toEqual(['running c 1000', 'a']);
  });

  it('finds its step among a trillion', () => {
    const pair = [{ value: 'a', repeat: 1e6 - 1 }, { value: 'b' }];
    const { sequence, state } = setUp({ pattern: [{ pattern: pair, repeat: 1e6 }] });
    sequence.goTo(1e12 - 1);
    expect([state(), sequence.step.levels[0].round]).toEqual(['idle b 1000', 1e6 - 1]);
  });

  it.each([-4, 3, 0.5, '1', undefined])('to index %j is refused by name', (index) => {
    expect(() => setUp().sequence.goTo(index)).toThrow(/index cannot be .* from 0 to 2/);
  });
});

describe('a wait step', () => {
  const pattern = [{ value: 'a', wait: true }, { value: 'b' }, { value: 'c' }];

  it.each([{ repeat: 9 }, { continuous: true }])('stops a sleep, with %j', (options) => {
    const { clock, sequence, ticks, state } = setUp({ pattern, ...options });
    sequence.start();
    clock.sleep(3_600_000);
    expect([state(), sequence.count, ticks().at(-1)]).toEqual(['paused a 1000', 3, 'c']);
    sequence.resume();
    clock.elapse(1000);
    expect(state()).toBe('running b 1000');
  });

  it('waits when a move lands on it', () => {
    const { sequence, state } = setUp({ pattern });
    sequence.start();
    sequence.previous();
    expect(state()).toBe('paused a 1000');
  });

  it('runs on when it is skipped, unless it had begun and been paused', () => {
    const { clock, sequence, state } = setUp({ pattern });
    sequence.start();
    sequence.previous();
    sequence.next();
    expect(state()).toBe('running b 1000');
    sequence.previous();
    sequence.resume();
    clock.elapse(100);
    sequence.pause();
    sequence.next();
    expect(state()).toBe('paused b 1000');
  });

  it('must be a step', () => {
    expect(() => setUp({ pattern: [{ pattern, wait: true }] })).toThrow(/pattern\[0\].wait is on/);
  });
});
