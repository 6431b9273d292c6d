import { toMs, toPeriod } from '../../time/duration.js';
import type { Clock, Timer } from '../clock.js';
import { push, remove, siftDown, type HeapNode } from './heap.js';

export interface QueuedTimer extends Timer, HeapNode {
  isActive: boolean;
  tick: number;
  callback: (timer: Timer) => void;
  /** Of a periodic timer. */
  beat: { start: number; period: number } | undefined;
}

export interface TimerQueue extends Pick<Clock, 'setTimer' | 'setPeriodic'> {
  /** The pending timers, the next one due first. */
  readonly heap: readonly QueuedTimer[];
  /** Brings a timer up to date, and only then calls it back. */
  fire(timer: QueuedTimer): void;
}

/** Keeps timers in order. Whoever owns the queue decides when to fire them. */
export function createTimerQueue(steady: () => number, onChange?: () => void): TimerQueue {
  const heap: QueuedTimer[] = [];
  let created = 0;

  function cancel(this: QueuedTimer): void {
    if (!this.isActive) return;
    this.isActive = false;
    remove(heap, this);
    onChange?.();
  }

  function add(due: number, callback: QueuedTimer['callback'], beat?: QueuedTimer['beat']): Timer {
    const order = created++;
    const timer = { due, order, index: 0, tick: 0, isActive: true, callback, beat, cancel };
    timer.cancel = cancel.bind(timer);
    push(heap, timer);
    onChange?.();
    return timer;
  }

  return {
    heap,
    setTimer: (delay, callback) => add(steady() + Math.max(0, toMs(delay, 'delay')), callback),
    setPeriodic(period, callback) {
      const beat = { start: steady(), period: toPeriod(period, 'period') };
      return add(beat.start + beat.period, callback, beat);
    },
    fire(timer) {
      const { beat, callback } = timer;
      timer.tick++;
      if (beat) {
        timer.tick = Math.max(timer.tick, Math.floor((steady() - beat.start) / beat.period));
        timer.due = beat.start + (timer.tick + 1) * beat.period;
        siftDown(heap, timer);
      } else {
        timer.cancel();
      }
      callback(timer);
    },
  };
}
