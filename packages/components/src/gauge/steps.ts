import type { CountdownSnapshot } from '@tminus/hooks';
import { badValue } from '@tminus/hooks/internal';
import type { InvalidProps } from '../props/invalid-props.js';

/** A ring's markup grows with its dashes, and no more than this could be told apart. */
const MOST_STEPS = 1000;

/** In floating point, 29 / 100 * 100 is just under 29. */
const ROUNDING_ERROR = 1e-15;

export function readSteps(
  steps: number | undefined,
  invalidProps: InvalidProps,
): number | undefined {
  if (steps == null) return;
  if (Number.isInteger(steps) && steps >= 1 && steps <= MOST_STEPS) return steps;
  invalidProps.push(badValue('steps', steps, `use a whole number from 1 to ${MOST_STEPS}`));
}

/** The number of whole steps in a progress from 0 to 1. */
export const stepsDone = (progress: number, steps: number): number =>
  Math.floor((progress + ROUNDING_ERROR) * steps);

/** The whole milliseconds until a running countdown has done one more step. */
export function untilNextStep(exact: CountdownSnapshot, steps: number): number {
  const stepsLeft = steps - stepsDone(exact.progress, steps) - 1;
  return Math.max(1, Math.ceil(exact.remaining - (exact.duration * stepsLeft) / steps));
}
