'use client';

import { useEffect, useMemo } from 'react';
import { createAnimationEngine, lengthOf } from '../timers/animation.js';
import type {
  AnimationControls,
  AnimationOptions,
  AnimationSnapshot,
} from '../timers/animation.js';
import type { CountdownTimer } from '../timers/countdown/types.js';
import { followCountdown } from '../timers/internal/follow-countdown.js';
import { useLoggedError, validate } from './internal/bad-input.js';
import { useClock } from './clock-provider.js';
import { useKeyed } from './internal/use-keyed.js';
import { useLatest } from './internal/use-latest.js';
import { useLive } from './internal/use-live.js';

export interface UseAnimatedProgressOptions extends AnimationOptions {
  /** A countdown whose progress to follow, in place of `duration`. */
  timer?: CountdownTimer;
}

export interface UseAnimatedProgressResult extends AnimationSnapshot, AnimationControls {
  /** Why the status is `'invalid'`. */
  readonly error: Error | undefined;
}

/**
 * A number that moves from `from` to `to`. With `onFrame` the values go there, and the component
 * renders only when the animation starts, stops or jumps.
 */
export function useAnimatedProgress(
  options: UseAnimatedProgressOptions = {},
): UseAnimatedProgressResult {
  const { timer, onFrame } = options;
  const clock = useClock(options.clock);
  const { error } = validate(() => lengthOf(options));
  const isValid = !error;
  useLoggedError(error);

  const getOptions = useLatest(isValid ? options : { ...options, duration: 0 });
  const engine = useKeyed(
    () => (timer ? followCountdown(timer, getOptions) : createAnimationEngine(getOptions, clock)),
    [timer, clock],
  );

  const hasOnFrame = onFrame !== undefined;
  useEffect(() => {
    if (!hasOnFrame) return;
    const show = ({ value }: AnimationSnapshot): void => getOptions().onFrame?.(value);
    show(engine.read('frame'));
    return engine.watch('frame', show);
  }, [engine, hasOnFrame, getOptions]);
  useEffect(() => (isValid ? engine.connect() : undefined), [engine, isValid]);

  const snapshot = useLive(engine, hasOnFrame ? null : 'frame');
  return useMemo(
    () => ({ ...snapshot, ...engine.controls, status: error ? 'invalid' : snapshot.status, error }),
    [snapshot, engine, error],
  );
}
