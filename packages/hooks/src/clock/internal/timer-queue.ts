import { toMs, toPeriod } from '../../time/duration.js';
import type { Clock, Timer } from '../clock.js';
import { place, remove, type HeapNode } from './heap.js';

export interface QueuedTimer extends Timer, HeapNode {
  /** Brings the timer up to date, and only then calls back. */
  fire(): void;
}

/** The pending timers as a heap, the next one due first, and the ways to add to it. */
export type TimerQueue = [
  heap: readonly QueuedTimer[],
  timers: Pick<Clock, 'setTimer' | 'setPeriodic'>,
];

/** Keeps timers in order. Whoever owns the queue decides when to fire them. */
export function createTimerQueue(steady: () => number, onChange?: () => void): TimerQueue {
  const heap: QueuedTimer[] = [];
  let created = 0;

  function add(delay: number, callback: (timer: Timer) => void, isPeriodic?: boolean): Timer {
    const start = steady();
    const timer = {
      due: start + delay,
      order: created++,
      index: 0,
      tick: 0,
      isActive: true,
      cancel() {
        if (!timer.isActive) return;
        timer.isActive = false;
        remove(heap, timer);
        onChange?.();
      },
      fire() {
        timer.tick++;
        if (isPeriodic) {
          timer.tick = Math.max(timer.tick, Math.floor((steady() - start) / delay));
          timer.due = start + (timer.tick + 1) * delay;
          place(heap, timer, timer.index);
        } else {
          timer.cancel();
        }
        callback(timer);
      },
    };
    place(heap, timer, heap.length);
    onChange?.();
    return timer;
  }

  return [
    heap,
    {
      setTimer: (delay, callback) => add(Math.max(0, toMs(delay, 'delay')), callback),
      setPeriodic: (period, callback) => add(toPeriod(period, 'period'), callback, true),
    },
  ];
}
