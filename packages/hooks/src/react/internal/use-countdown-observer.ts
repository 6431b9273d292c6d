'use client';

import { startTransition, useEffect, useInsertionEffect } from 'react';
import {
  CountdownObserver,
  type ComponentState,
  type Shown,
} from '../../timers/countdown/observer.js';
import {
  isSameCountdown,
  readOptions,
  type CheckedOptions,
  type RawOptions,
} from '../../timers/countdown/options.js';
import type { CountdownControls } from '../../timers/countdown/types.js';
import { useClock } from '../clock-provider.js';
import { trackCommit, trackConnection } from './removal.js';
import { useDevWarnings } from './use-dev-warnings.js';
import { useInstance } from './use-instance.js';
import { useIsHydrating } from './use-is-hydrating.js';

/** What a component keeps from one countdown to the next. */
export interface Instance extends ComponentState {
  observer: CountdownObserver;
  controls?: CountdownControls;
}

export interface Observed extends Shown {
  instance: Instance;
  rerender: () => void;
  observer: CountdownObserver;
  options: CheckedOptions;
  isHydrating: boolean;
}

const createInstance = (): Partial<Instance> => ({});

/** Controls that act on the latest countdown, and keep their identity. */
export const controlsOf = (instance: Instance): CountdownControls =>
  (instance.controls ??= {
    start: () => instance.observer.countdown.start(),
    pause: () => instance.observer.countdown.pause(),
    resume: () => instance.observer.countdown.resume(),
    reset: () => instance.observer.countdown.reset(),
    restart: (duration) => instance.observer.countdown.restart(duration),
    extend: (delta) => instance.observer.countdown.extend(delta),
    setRemaining: (remaining) => instance.observer.countdown.setRemaining(remaining),
  });

/** The component's observer, or a new one if the options need a new countdown. */
function observerFor(
  instance: Partial<Instance>,
  options: CheckedOptions,
  rawOptions: RawOptions,
  isHydrating: boolean,
): CountdownObserver {
  const last = instance.observer;
  if (last && isSameCountdown(options, last)) return last;
  const observer = new CountdownObserver(options, rawOptions, isHydrating, instance);
  instance.observer ??= observer;
  return observer;
}

/** Gives a component an observer for its options, and passes it the options of each commit. */
export function useCountdownObserver(rawOptions: RawOptions): Observed {
  const clock = useClock(rawOptions.clock);
  const isHydrating = useIsHydrating();
  const [instance, rerender] = useInstance<Partial<Instance>>(createInstance);
  const options = readOptions(rawOptions, clock, instance.observer);
  const observer = observerFor(instance, options, rawOptions, isHydrating);
  const shown = observer.shownFor(options);
  const { snapshot, milestone } = shown;

  // Only insertion effects run in a hidden `<Activity>`, and are not cleaned up by hiding it.
  useInsertionEffect(() => trackCommit(observer), [observer]);
  useInsertionEffect(() => {
    if (instance.observer !== observer) instance.observer!.handOver();
    Object.assign(instance, { observer });
    observer.setOptions(options, rawOptions, shown);
  });
  useEffect(() => {
    // A transition waits for content that has yet to hydrate. A plain update would discard it.
    const render = (isHydrating: boolean): void =>
      isHydrating ? startTransition(rerender) : rerender();
    observer.connect(render);
    return trackConnection(observer, () => observer.disconnect());
  }, [observer, rerender]);
  useEffect(() => {
    observer.watch();
    return () => observer.unwatch();
  }, [observer, options]);

  useDevWarnings(observer, options, snapshot, rawOptions);
  return {
    instance: instance as Instance,
    rerender,
    observer,
    options,
    snapshot,
    milestone,
    isHydrating,
  };
}
