import type { Unsubscribe } from '../../clock/clock.js';
import { batch, enqueue } from '../internal/event-queue.js';
import type { Live } from '../internal/live.js';
import type { AnimationSnapshot } from './types.js';

/** Calls an app with an animation's value at each frame, from the queue. */
export function watchFrames(
  animation: Live<AnimationSnapshot>,
  onFrame: (value: number) => void,
): Unsubscribe {
  return animation.watch('frame', ({ value }) => batch(() => enqueue(() => onFrame(value))));
}
