import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createTimerQueue } from './timer-queue.js';

it('gives timers in the order of a stably sorted list', () => {
  const operation = fc.tuple(fc.constantFrom('add', 'add', 'add', 'cancel', 'fire'), fc.nat(20));
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 200, size: 'max' }), (operations) => {
      const queue = createTimerQueue(() => 0);
      const { heap, setTimer } = queue;
      const list = [];
      let fired;
      const fire = () => {
        queue.fire(heap[0]);
        expect(fired).toBe(list.shift().timer);
      };
      for (const [kind, number] of operations) {
        if (kind === 'add') {
          list.push({ delay: number, timer: setTimer(number, (timer) => (fired = timer)) });
          list.sort((a, b) => a.delay - b.delay);
        } else if (list.length) {
          if (kind === 'fire') fire();
          else list.splice(number % list.length, 1)[0].timer.cancel();
        }
      }
      while (list.length) fire();
      expect(heap).toEqual([]);
    }),
  );
});
