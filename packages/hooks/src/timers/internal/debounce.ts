import { systemClock } from '../../clock/system-clock.js';
import { readWaits, type DeferrerEngine } from '../deferrer.js';

export interface DebouncedCallback<Args extends unknown[]> {
  (...args: Args): void;
  /** Runs the waiting call now, and resolves when it is done. */
  flush(): Promise<void>;
  /** Drops the waiting call. */
  cancel(): void;
  /** Whether a call is waiting or still running. Reading it does not subscribe to it. */
  isPending(): boolean;
}

export interface DebounceInput<Args extends unknown[]> {
  callback: (...args: Args) => unknown;
  leading?: boolean;
  trailing?: boolean;
}

/** One function's calls on a deferrer of its own. */
export function createDebounced<Args extends unknown[]>(
  { controls, getSnapshot, getOptions }: DeferrerEngine,
  getInput: () => DebounceInput<Args>,
): DebouncedCallback<Args> {
  const now = (): number => (getOptions().clock ?? systemClock).steady();
  let lastCall = -Infinity;
  let lastRun = -Infinity;

  function endBurst(): void {
    lastCall = -Infinity;
    lastRun = -Infinity;
  }

  function debounced(...args: Args): void {
    const task = (): unknown => {
      lastRun = now();
      return getInput().callback(...args);
    };
    const { leading, trailing = true } = getInput();
    if (!leading) return trailing ? controls.defer(null, task) : undefined;

    // A run is part of its burst, so that the next call does not lead right after it.
    const { min, max } = readWaits(getOptions());
    const untilMax = max === Infinity ? max : lastRun + max - now();
    const isQuiet = now() - Math.max(lastCall, lastRun) >= min;
    // While a task is under way, a call that may trail waits its turn instead.
    const isLeading = (isQuiet || untilMax <= 0) && !(trailing && getSnapshot().isPending);
    lastCall = now();
    if (!isLeading && !trailing) return;
    controls.defer(null, task, { min: Math.max(0, Math.min(min, untilMax)) });
    if (isLeading) void controls.flush();
  }

  return Object.assign(debounced, {
    flush() {
      const done = controls.flush();
      endBurst();
      return done;
    },
    cancel() {
      controls.clear();
      endBurst();
    },
    isPending: () => getSnapshot().isPending,
  });
}
