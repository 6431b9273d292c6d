import type { Unsubscribe } from '../../clock/clock.js';
import { attempt, listen, type Listeners } from '../../clock/internal/emitter.js';
import type { Completion } from './types.js';

type Listener = (completion: Completion) => void;

/** Sees to it that each listener hears of each completion once. */
export class Completions {
  readonly #listeners: Listeners<Completion> = new Set();
  /** Those that have happened, and that nobody has been told of yet. */
  readonly #owed: Completion[] = [];
  /** The listeners that know of the latest one. */
  #told: WeakSet<Listener> | undefined;

  owe(completion: Completion): void {
    this.#owed.push(completion);
    this.#told = undefined;
  }

  /** Tells the countdown's owner first. A listener may cause further completions meanwhile. */
  deliver(owner: Listener | undefined): void {
    while (this.#owed.length) {
      const completion = this.#owed.shift();
      // The owner may unmount a follower, which was there for the end all the same.
      const listeners = [...this.#listeners];
      this.#told = new WeakSet(listeners);
      for (const listener of owner ? [owner, ...listeners] : listeners)
        attempt(listener, completion);
    }
  }

  /** @param isOver Whether the latest completion still stands, so that a newcomer should hear of it. */
  listen(listener: Listener, isOver: boolean): Unsubscribe {
    const stop = listen(this.#listeners, listener);
    if (isOver && this.#told && !this.#told.has(listener)) {
      this.#told.add(listener);
      attempt(listener, { wasExpired: true });
    }
    return stop;
  }
}
