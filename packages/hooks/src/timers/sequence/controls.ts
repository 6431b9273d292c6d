// The public controls. Each checks its argument at once, and leaves the move to the engine.
import type { Clock } from '../../clock/clock.js';
import { toPeriod } from '../../time/duration.js';
import { badValue } from '../../time/internal/bad-value.js';
import * as moves from './moves.js';
import type { Plan } from './plan.js';
import { StepTimer, type StepOwner } from './step-timer.js';
import type { SequenceControls } from './types.js';

interface Owner {
  control(move: moves.Move): void;
  /** `undefined` while the source is missing. */
  getPlan(): Plan<unknown> | undefined;
}

type Verb = 'start' | 'pause' | 'resume' | 'reset';
type Controls = Pick<
  SequenceControls<never>,
  Verb | 'stop' | 'next' | 'previous' | 'goTo' | 'setInterval'
>;

const verbsOf = ({ control }: Owner): Pick<Controls, Verb> => ({
  start: () => control(moves.start),
  pause: () => control(moves.pause),
  resume: () => control(moves.resume),
  reset: () => control(moves.reset),
});

function checkIndex(index: number, plan: Plan<unknown> | undefined): number {
  if (plan ? moves.hasIndex(plan, index) : Number.isInteger(index)) return index;
  const range = plan ? ` from 0 to ${plan.passTicks - 1}, or count back from -1` : '';
  throw badValue('index', index, `use a whole number${range}`);
}

export function createControls(owner: Owner): Controls {
  const { control, getPlan } = owner;
  return {
    ...verbsOf(owner),
    stop: () => control(moves.stop),
    next: () => control(moves.next),
    previous: () => control(moves.previous),
    goTo: (index) => control(moves.goTo(checkIndex(index, getPlan()))),
    setInterval: (interval) => control(moves.setSpeed(toPeriod(interval, 'interval'))),
  };
}

export function createStepTimer(
  clock: Clock,
  owner: Owner,
  state: Pick<StepOwner, 'getRun' | 'isRestoring' | 'catchUp' | 'setHold'>,
): StepTimer {
  const { control } = owner;
  return new StepTimer(clock, {
    ...state,
    ...verbsOf(owner),
    restart: (length) => control(moves.restartStep(length)),
    extend: (delta) => control(moves.extendStep(delta)),
    setRemaining: (remaining) => control(moves.setStepRemaining(remaining)),
  });
}
