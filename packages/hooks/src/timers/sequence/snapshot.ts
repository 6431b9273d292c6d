// The snapshots of a sequence. A render must show new options before the playhead has them.
import { hasSameContent } from '../internal/same-content.js';
import { hasNoTimeToShow, type CheckedOptions } from './options.js';
import { countIn, hasEnded, type SequenceStatus } from './place.js';
import type { Plan } from './plan.js';
import type { Playhead } from './playhead.js';
import type { SequenceSnapshot, SequenceStep } from './types.js';

/** Only a hook is ever `'invalid'`. */
export interface Shown<Input, Output> extends Omit<SequenceSnapshot<Input, Output>, 'status'> {
  readonly status: SequenceStatus | 'invalid';
}

/** The effects of new options on a playhead's status. */
export interface StatusInputs {
  starts: boolean;
  isHeld: boolean;
}

/** Where `correct` will put the playhead in a plan, and its status without any hold. */
function predictPosition<Input>(
  head: Playhead<Input>,
  plan: Plan<Input>,
  starts: boolean,
): [count: number, status: SequenceStatus] {
  if (hasEnded(head.status)) return [head.count, head.status];
  const { position } = head;
  const same = head.isIdleAtStart ? 0 : countIn(plan, position);
  const count = same < plan.ticks ? plan.atOrAfter(same) : same;
  if (count >= plan.ticks) return [plan.ticks, 'finished'];
  const begins = starts && head.status === 'idle';
  const leavesWait = head.isAtWait && count !== same;
  const status = begins || leavesWait ? 'running' : head.wantedStatus;
  const arrives = begins || count !== same || position.index >= plan.passTicks;
  return [count, arrives && status === 'running' && plan.has('waits', count) ? 'paused' : status];
}

/** Makes snapshots, in which a step is the same object for as long as it is the same step. */
export class Snapshots<Input, Output> {
  /** Cached for each plan, so that a render that React drops does not affect another. */
  readonly #steps = new WeakMap<Plan<Input>, { key: string; step: SequenceStep<Input> }>();

  of(
    head: Playhead<Input> | undefined,
    options: CheckedOptions<Input>,
    { starts, isHeld }: StatusInputs,
  ): Shown<Input, Output> {
    const plan = options.source?.plan;
    const [count, wanted] = head
      ? predictPosition(head, plan ?? head.plan, starts)
      : [0, 'idle' as const];
    const output = head?.output as Output | undefined;
    if (options.error) return { status: 'invalid', count, step: undefined, output };
    if (hasEnded(wanted)) return { status: wanted, count, step: undefined, output };
    const status = hasNoTimeToShow(options)
      ? 'idle'
      : wanted === 'running' && isHeld
        ? 'paused'
        : wanted;
    return { status, count, step: head && plan && this.#stepAt(head, plan, count), output };
  }

  #stepAt(head: Playhead<Input>, plan: Plan<Input>, count: number): SequenceStep<Input> {
    const key = `${head.entry} ${count}`;
    const own = this.#steps.get(plan);
    if (own?.key === key) return own.step;
    let step = plan.stepAt(count);
    // A list written inline has new objects in each render, which must not look like a new step.
    const last = this.#steps.get(head.plan);
    // The step then gets the latest of those objects, unless the app has frozen it, as Redux does.
    if (last?.key === key && hasSameContent(step, last.step))
      step = Object.isFrozen(last.step)
        ? last.step
        : Object.assign(last.step, { value: step.value });
    this.#steps.set(plan, { key, step });
    return step;
  }
}
