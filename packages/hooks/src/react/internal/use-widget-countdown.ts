'use client';

import { useImperativeHandle, type Ref } from 'react';
import type { RawOptions } from '../../timers/countdown/options.js';
import type {
  CountdownControls,
  CountdownSnapshot,
  CountdownTimer,
} from '../../timers/countdown/types.js';
import { controlsOf, useCountdownObserver } from './use-countdown-observer.js';

/** What a widget needs of its countdown. It costs less memory than the result of `useCountdown`. */
export interface WidgetCountdown {
  /** The state that this render shows. */
  snapshot: CountdownSnapshot;
  /** For the widget's own use. Its functions must be called as methods. */
  countdown: CountdownTimer;
  /** The same countdown as a plain object, for an app. It is created at the first call. */
  getTimer(): CountdownTimer;
  /** In milliseconds, in the order in which they pass. */
  milestones: readonly number[];
  /** The full length that the options give, if any. It is known before the countdown has a value. */
  plannedDuration: number | undefined;
  /** Whether this render is on a server or is hydrating. */
  isHydrating: boolean;
  rerender: () => void;
}

/**
 * Owns a countdown, or follows the `timer` option.
 * @param controlsRef Gets the controls, which are not created without it.
 */
export function useWidgetCountdown(
  rawOptions: RawOptions,
  controlsRef?: Ref<CountdownControls>,
): WidgetCountdown {
  const { instance, rerender, observer, options, snapshot, isHydrating } =
    useCountdownObserver(rawOptions);
  useImperativeHandle(controlsRef, () => controlsOf(instance), [instance]);
  return {
    snapshot,
    countdown: observer.countdown,
    getTimer: () => observer.timer,
    milestones: options.milestones,
    plannedDuration: options.setting.duration,
    isHydrating,
    rerender,
  };
}
