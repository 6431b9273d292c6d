'use client';

import { startTransition, useEffect, useInsertionEffect } from 'react';
import type { Unsubscribe } from '../../clock/clock.js';
import type { Engine } from '../../timers/internal/engine.js';
import { batch, duringCommit } from '../../timers/internal/event-queue.js';
import { isSame } from '../../timers/internal/live.js';
import type { Rate } from '../../timers/internal/rate.js';
import { useConnection } from './use-connection.js';
import { useDerived } from './use-derived.js';
import { useInstance } from './use-instance.js';
import { useIsHydrating } from './use-is-hydrating.js';

/** What a component shows of one engine under one set of options. */
class View<Options, Callbacks, Snapshot> {
  /** It holds still between changes, as a render needs. */
  shown: Snapshot;
  readonly #engine: Engine<Options, Callbacks, Snapshot>;
  readonly #options: Options;
  readonly #rate: Rate;
  #isHydrating: boolean;
  #stopWatching: Unsubscribe | undefined;

  constructor(
    engine: Engine<Options, Callbacks, Snapshot>,
    options: Options,
    rate: Rate,
    isHydrating: boolean,
  ) {
    this.#engine = engine;
    this.#options = options;
    this.#rate = rate;
    this.#isHydrating = isHydrating;
    this.shown = isHydrating ? engine.getServerSnapshot(rate) : engine.preview(options, rate);
  }

  isOf(engine: object, options: Options, rate: Rate): boolean {
    return engine === this.#engine && rate === this.#rate && isSame(options, this.#options);
  }

  /** The next view has foreseen what its options will change, so this one must not render for that. */
  commit(): Unsubscribe {
    duringCommit(() => this.#engine.setOptions(this.#options));
    return () => this.#stopWatching?.();
  }

  watch(rerender: () => void): Unsubscribe {
    const show = (snapshot: Snapshot): void => {
      this.shown = snapshot;
      // A transition waits for content that has yet to hydrate, where an update would discard it.
      if (this.#isHydrating) startTransition(rerender);
      else rerender();
    };
    batch(() => (this.#stopWatching = this.#engine.watch(this.#rate, show, this.shown)));
    this.#isHydrating = false;
    return this.#stopWatching!;
  }
}

/**
 * Hands an engine the options and callbacks of each commit, and renders what it shows.
 * @param options They are compared field by field, so each field must keep its identity.
 */
export function useEngine<Options, Callbacks, Snapshot>(
  engine: Engine<Options, Callbacks, Snapshot>,
  options: Options,
  callbacks: Callbacks,
  rate: Rate,
): Snapshot {
  const isHydrating = useIsHydrating();
  const [, rerender] = useInstance();
  const view = useDerived<View<Options, Callbacks, Snapshot>>((last) =>
    last?.isOf(engine, options, rate) ? last : new View(engine, options, rate, isHydrating),
  );
  useInsertionEffect(() => view.commit(), [view]);
  useConnection(engine, callbacks);
  useEffect(() => view.watch(rerender), [view, rerender]);
  return view.shown;
}
