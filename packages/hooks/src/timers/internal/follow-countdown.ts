import { prefersReducedMotion } from '../../clock/internal/page.js';
import { SECOND } from '../../time/units.js';
import {
  valueAt,
  type AnimationEngine,
  type AnimationOptions,
  type AnimationSnapshot,
} from '../animation.js';
import type { CountdownSnapshot, CountdownTimer } from '../countdown/types.js';
import { isSame } from './live.js';
import type { Rate } from './rate.js';

/** Shows a countdown's progress as an animation. Under reduced motion it steps once a second. */
export function followCountdown(
  timer: CountdownTimer,
  getOptions: () => AnimationOptions,
): AnimationEngine {
  const paced = (rate: Rate): Rate => (rate && prefersReducedMotion() ? SECOND : rate);
  const convert = ({ progress, status }: CountdownSnapshot): AnimationSnapshot => ({
    value: valueAt(progress, getOptions()),
    status,
  });
  const onComplete = (): void => getOptions().onComplete?.();
  const refuse = (name: string) => (): never => {
    throw new TypeError(
      `tminus: \`${name}\` cannot move an animation that follows a \`timer\`. Control the timer.`,
    );
  };

  return {
    read: (rate) => convert(timer.read(paced(rate))),
    watch(rate, listener, shown) {
      const present = timer.read(paced(rate));
      const stop = timer.watch(paced(rate), (snapshot) => listener(convert(snapshot)), present);
      if (shown && !isSame(shown, convert(present))) listener(convert(present));
      return stop;
    },
    getServerSnapshot: () => convert(timer.getServerSnapshot()),
    connect: () => timer.onComplete(onComplete),
    controls: {
      forward: timer.start,
      stop: timer.pause,
      reset: timer.reset,
      reverse: refuse('reverse'),
      seek: refuse('seek'),
      animateTo: refuse('animateTo'),
    },
  };
}
