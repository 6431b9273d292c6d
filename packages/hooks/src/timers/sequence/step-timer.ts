import type { Clock } from '../../clock/clock.js';
import { emit, listen, type Listeners } from '../../clock/internal/emitter.js';
import { SECOND } from '../../time/units.js';
import { remainingOf, type Run } from '../countdown/run.js';
import { sampleRun } from '../countdown/sample.js';
import type { Completion, CountdownControls, CountdownTimer } from '../countdown/types.js';
import { createLive, createStore } from '../internal/live.js';

export interface StepTimer {
  timer: CountdownTimer;
  /** Tells displays that the run has changed. */
  publish(): void;
  /** Tells `onComplete` listeners that a step has ended. */
  complete(): void;
}

/** Shows a run that a sequence owns as a countdown, so that any widget can follow it. */
export function createStepTimer(
  clock: Clock,
  getRun: () => Run,
  controls: CountdownControls,
): StepTimer {
  const first = getRun();
  const changes: Listeners = new Set();
  const completions: Listeners<Completion> = new Set();
  const live = createLive(clock, changes, (rate) =>
    sampleRun(getRun(), remainingOf(getRun(), clock), rate),
  );

  return {
    timer: {
      ...live,
      ...createStore(live, SECOND),
      ...controls,
      clock,
      interval: SECOND,
      getRemaining: () => live.read(1).remaining,
      getServerSnapshot: (rate = SECOND) => sampleRun(first, first.remaining, rate)[0],
      onComplete: (listener) => listen(completions, listener),
    },
    publish: () => emit(changes),
    complete: () => emit(completions, { wasExpired: false }),
  };
}
