'use client';

import { startTransition } from 'react';
import type { Unsubscribe } from '../../clock/clock.js';
import type { Live } from '../../timers/internal/live.js';
import { LoopBrake } from '../../timers/internal/loop-brake.js';
import type { Rate } from '../../timers/internal/rate.js';

/** What one component shows of a live value, at one rate. */
export class View<Snapshot> {
  /** Cached, so that every render between two changes sees the same object. */
  snapshot: Snapshot;
  readonly #live: Live<Snapshot>;
  readonly #rate: Rate;
  readonly #brake = new LoopBrake();
  #isHydrating: boolean;
  #stopWatching: Unsubscribe | undefined;

  constructor(live: Live<Snapshot>, rate: Rate, snapshot: Snapshot, isHydrating: boolean) {
    this.#live = live;
    this.#rate = rate;
    this.snapshot = snapshot;
    this.#isHydrating = isHydrating;
  }

  /** Renders on each change, starting with any that has happened since the snapshot was read. */
  watch(rerender: () => void): void {
    const show = (snapshot: Snapshot): void => {
      this.snapshot = snapshot;
      // A transition waits for content that has yet to hydrate. A plain update would discard it.
      if (this.#isHydrating) startTransition(rerender);
      else this.#brake.render(rerender, this.#live);
    };
    this.#stopWatching = this.#live.watch(this.#rate, show, this.snapshot);
    this.#isHydrating = false;
  }

  noteCommit(): void {
    this.#brake.noteCommit();
  }

  unwatch(): void {
    this.#brake.stop();
    this.#stopWatching?.();
  }
}
