'use client';

import { useEffect, useInsertionEffect } from 'react';
import type { Engine } from '../../timers/internal/engine.js';
import { batch, duringCommit } from '../../timers/internal/event-queue.js';
import type { Rate } from '../../timers/internal/rate.js';
import { useConnection } from './use-connection.js';
import { useKeyed } from './use-derived.js';
import { useRerender } from './use-instance.js';
import { useIsHydrating } from './use-is-hydrating.js';
import { View } from './view.js';

/**
 * Gives an engine the options and callbacks of each commit, and renders its snapshot.
 * @param options Compared field by field, so each field must keep its identity.
 */
export function useEngine<Options extends object, Callbacks, Snapshot>(
  engine: Engine<Options, Callbacks, Snapshot>,
  options: Options,
  callbacks: Callbacks,
  rate: Rate,
): Snapshot {
  const isHydrating = useIsHydrating();
  const rerender = useRerender();
  const { view, viewOptions } = useKeyed(() => {
    const snapshot = isHydrating ? engine.getServerSnapshot(rate) : engine.preview(options, rate);
    return { view: new View(engine, rate, snapshot, isHydrating), viewOptions: options };
  }, [engine, rate, ...Object.values(options)]);

  useInsertionEffect(() => {
    duringCommit(() => engine.setOptions(viewOptions));
    // Unsubscribe before the next options apply: the render that brings them already shows them.
    return () => view.unwatch();
  }, [engine, view, viewOptions]);
  useInsertionEffect(() => view.noteCommit());
  useConnection(engine, callbacks);
  useEffect(() => {
    batch(() => view.watch(rerender));
    return () => view.unwatch();
  }, [view, rerender]);
  return view.snapshot;
}
