import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { listen, type Listeners } from '../../clock/internal/emitter.js';
import { requestPaint } from '../../clock/internal/paint.js';
import type { Rate } from './rate.js';

/** Something whose value moves with time, and can be followed at any rate. */
export interface Live<Snapshot> {
  /** The value at this moment, rounded to `rate` milliseconds. */
  read(rate: Rate): Snapshot;
  /**
   * Calls back whenever `read(rate)` changes, except through time alone while the page is hidden.
   * @param shown What is on screen now. If that is out of date, the first call comes at once.
   */
  watch(rate: Rate, listener: (snapshot: Snapshot) => void, shown?: Snapshot): Unsubscribe;
}

/** The shape that `useSyncExternalStore` takes. */
export interface Store<Snapshot> {
  /** The same object until something in it changes. */
  getSnapshot(): Snapshot;
  subscribe(listener: () => void): Unsubscribe;
}

export const isSame = <Snapshot extends object>(a: Snapshot, b: Snapshot): boolean => {
  for (const key in a) if (a[key] !== b[key]) return false;
  return true;
};

/** A value, and the milliseconds until time alone will change it, if it will. */
export type Sample<Snapshot> = [snapshot: Snapshot, changesIn?: number | false];

/** Schedules work for the next moment at which the value changes, and for no other. */
export function createLive<Snapshot extends object>(
  clock: Clock,
  changes: Listeners,
  sample: (rate: Rate) => Sample<Snapshot>,
): Live<Snapshot> {
  return {
    read: (rate) => sample(rate)[0],
    watch(rate, listener, shown) {
      let cancel: Unsubscribe | undefined;

      function update(isFirst?: boolean | void): void {
        cancel?.();
        const [snapshot, changesIn] = sample(rate);
        const display = { repaint: update };
        const slot = rate && changesIn ? requestPaint(clock, display, rate, changesIn) : undefined;
        cancel = slot && (() => slot.remove(display));
        shown ??= snapshot;
        // A value that moves every frame is always out of date, and the frame is on its way.
        if (isSame(shown, snapshot) || (isFirst && cancel && rate === 'frame')) return;
        shown = snapshot;
        listener(snapshot);
      }

      const stop = listen(changes, update);
      update(true);
      return () => {
        stop();
        cancel?.();
      };
    },
  };
}

/** Holds a live value still between changes. While nothing is subscribed it reads afresh. */
export function createStore<Snapshot extends object>(
  live: Live<Snapshot>,
  rate: Rate,
): Store<Snapshot> {
  let shown: Snapshot;
  let subscribers = 0;
  // Each subscriber has its own watch, and the first to hear of a change speaks for all.
  const hold = (snapshot: Snapshot): Snapshot =>
    shown && isSame(shown, snapshot) ? shown : (shown = snapshot);
  const getSnapshot = (): Snapshot => (subscribers ? shown : hold(live.read(rate)));

  return {
    getSnapshot,
    subscribe(listener) {
      const stop = live.watch(
        rate,
        (snapshot) => {
          hold(snapshot);
          listener();
        },
        getSnapshot(),
      );
      subscribers++;
      return () => {
        subscribers--;
        stop();
      };
    },
  };
}

export interface Disposer {
  /** Releases the store's timers and listeners. No callback of its options fires afterwards. */
  dispose(): void;
}
