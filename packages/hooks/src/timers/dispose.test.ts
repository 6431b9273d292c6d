import { presentDayClock } from '#test/index.js';
import { expect, it, vi } from 'vitest';
import {
  createAnimatedProgress,
  createCountdown,
  createDeferrer,
  createSequence,
  createStopwatch,
} from '../core.js';

it.each([createCountdown, createStopwatch, createAnimatedProgress])(
  '%o stops its subscribers when it is disposed of',
  (create) => {
    const clock = presentDayClock();
    const store = create({ duration: 60_000, autoStart: true, clock });
    const listener = vi.fn();
    store.subscribe(listener);
    clock.elapse(1000);
    expect(listener).toHaveBeenCalled();
    store.dispose();
    listener.mockClear();
    clock.elapse(5000);
    expect([listener.mock.calls, clock.pendingTimers]).toEqual([[], []]);
  },
);

it('a deferrer drops its tasks, and takes no more', () => {
  const clock = presentDayClock();
  const [task, listener] = [vi.fn(), vi.fn()];
  const deferrer = createDeferrer({ clock });
  deferrer.defer('a', task);
  deferrer.subscribe(listener);
  deferrer.dispose();
  deferrer.defer('b', task);
  expect([clock.pendingTimers, deferrer.isPending]).toEqual([[], false]);
  expect([task.mock.calls, listener.mock.calls]).toEqual([[], []]);
});

it('a sequence that is disposed of from a tick makes no more', () => {
  const clock = presentDayClock();
  const onTick = vi.fn(() => sequence.dispose());
  const sequence = createSequence({ data: [1, 2, 3], autoStart: true, onTick, clock });
  clock.sleep(5000);
  expect([onTick.mock.calls.length, sequence.status]).toEqual([1, 'stopped']);
});
