import type { Unsubscribe } from '../../clock/clock.js';
import { emit, listen, type Listeners } from '../../clock/internal/emitter.js';
import { prefersReducedMotion } from '../../clock/internal/page.js';
import { SECOND } from '../../time/units.js';
import { baseOf } from '../countdown/base.js';
import type { CountdownSnapshot, CountdownTimer } from '../countdown/types.js';
import { afterCommit } from '../internal/event-queue.js';
import { isSame } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import type { Animator } from './engine.js';
import { restingAt, valueAt, type CheckedOptions } from './setting.js';
import type { AnimationSnapshot } from './types.js';

const refuse = (name: string) => (): never => {
  throw new TypeError(
    `tminus: \`${name}\` cannot move an animation that follows a \`timer\`. Control the timer.`,
  );
};

const limitForReducedMotion = (rate: Rate): Rate =>
  rate && prefersReducedMotion() ? SECOND : rate;

/** Shows a countdown's progress as an animation. Under reduced motion it steps once a second. */
export function followCountdown(timer: CountdownTimer, options: CheckedOptions): Animator {
  const base = baseOf(timer);
  const optionChanges: Listeners = new Set();
  /** The latest valid setting. It is kept while a value is missing. */
  let lastSetting = options.setting;
  let isHolding = false;

  function convert({ progress, status }: CountdownSnapshot, given = options): AnimationSnapshot {
    const setting = given.setting ?? lastSetting ?? restingAt(given.from);
    return {
      value: valueAt(progress, setting, setting.curve),
      status: given.setting ? status : given.error ? 'invalid' : 'idle',
      direction: 'forward',
    };
  }

  const read = (rate: Rate): AnimationSnapshot => convert(timer.read(limitForReducedMotion(rate)));
  const onComplete = (): void => animator.callbacks.onComplete?.();

  function watch(
    rate: Rate,
    listener: (snapshot: AnimationSnapshot) => void,
    shown = read(rate),
  ): Unsubscribe {
    function show(snapshot: AnimationSnapshot): void {
      if (isSame(shown, snapshot)) return;
      shown = snapshot;
      listener(snapshot);
    }
    const stopTimer = timer.watch(limitForReducedMotion(rate), (snapshot) =>
      show(convert(snapshot)),
    );
    const stopOptions = listen(optionChanges, () => show(read(rate)));
    // The next frame is soon enough for a value that is only a little out of date.
    const present = read(rate);
    if (!rate || present.status !== 'running' || shown.status !== 'running') show(present);
    return () => {
      stopTimer();
      stopOptions();
    };
  }

  const animator: Animator = {
    callbacks: {},
    read,
    watch,
    getServerSnapshot: () => convert(timer.getServerSnapshot()),
    preview: (next, rate) => convert(timer.read(limitForReducedMotion(rate)), next),
    // The countdown has an `autoStart` of its own.
    setOptions(next) {
      options = next;
      lastSetting = next.setting ?? lastSetting;
      if (base) base.setHold(animator, next.isHeld);
      // A timer that an app has written itself has no holds.
      else if (next.isHeld !== isHolding) afterCommit(next.isHeld ? timer.pause : timer.resume);
      isHolding = next.isHeld;
      afterCommit(() => emit(optionChanges));
    },
    connect: () => timer.onComplete(onComplete),
    dispose: () => base?.dropHold(animator),
    controls: {
      start: timer.start,
      pause: timer.pause,
      resume: timer.resume,
      forward: timer.start,
      stop: timer.pause,
      reset: timer.reset,
      reverse: refuse('reverse'),
      seek: refuse('seek'),
      animateTo: refuse('animateTo'),
    },
  };
  return animator;
}
