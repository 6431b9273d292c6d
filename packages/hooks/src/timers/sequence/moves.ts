// What each control does. A move mutates the playhead, or leaves it alone if it does not apply.
import { countIn, hasEnded, type SequenceStatus } from './place.js';
import { planSequence, type Plan } from './plan.js';
import type { PlannedSource } from './options.js';
import type { Playhead } from './playhead.js';

/** @param source The source that the playhead's plan was made from. */
export type Move = <Input>(head: Playhead<Input>, source: PlannedSource<Input>) => void;

/** Starts over, and reads the source again. */
function rewind<Input>(
  head: Playhead<Input>,
  source: PlannedSource<Input>,
  status: SequenceStatus,
  count: number,
): void {
  const plan = (head.plan = source.plan = planSequence(source.given));
  head.output = undefined;
  head.enter(status, plan.atOrBefore(Math.min(count, plan.ticks - 1)));
}

/** An idle sequence begins on the step that it has been moved to. */
const begin: Move = (head, source) =>
  rewind(head, source, 'running', head.status === 'idle' ? head.count : 0);

/** Unlike `start`, it stops at a first step that waits. */
export const autoStart: Move = (head) => {
  if (head.status === 'idle') head.enter(head.statusOn(head.count, 'running'), head.count);
};

export const resume: Move = (head) => {
  const isHeldHere = head.run.isHeld && head.isHeld;
  if (head.status === 'paused' && !isHeldHere) head.put('running');
};

export const start: Move = (head, source) => (head.isUnderWay ? resume : begin)(head, source);

export const pause: Move = (head) => {
  if (head.wantedStatus === 'running') head.put('paused');
};

export const reset: Move = (head, source) => rewind(head, source, 'idle', 0);

export function stop<Input>(head: Playhead<Input>): void {
  if (!hasEnded(head.status)) head.put('stopped', { remaining: Math.max(0, head.left) });
}

/** Leaving a `wait` step resumes the sequence, while a pause stays in force on the new step. */
function moveTo<Input>(head: Playhead<Input>, count: number): void {
  if (count >= head.plan.ticks) return head.finish();
  const runsOn = hasEnded(head.status) || head.isAtWait;
  head.enter(head.statusOn(count, runsOn ? 'running' : undefined), count);
}

export const next: Move = (head) => {
  if (!hasEnded(head.status)) moveTo(head, head.plan.atOrAfter(head.count + 1));
};

export const previous: Move = (head) =>
  moveTo(head, head.plan.atOrBefore(Math.min(head.count, head.plan.ticks) - 1));

/** A negative index counts back from the end of the pass. */
export const hasIndex = <Input>({ passTicks }: Plan<Input>, index: number): boolean =>
  Number.isInteger(index) && index >= -passTicks && index < passTicks;

export const goTo =
  (index: number): Move =>
  (head) => {
    const { plan } = head;
    if (!hasIndex(plan, index)) return;
    const present = Math.min(head.count, plan.ticks - 1);
    const count = present - (present % plan.passTicks) + index + (index < 0 ? plan.passTicks : 0);
    moveTo(head, index < 0 ? plan.atOrBefore(count) : plan.atOrAfter(count));
  };

/** Keeps the fraction of the step already run. */
export const setSpeed =
  (interval: number): Move =>
  (head) => {
    const before = head.lengthOf(head.count);
    head.interval = interval;
    const length = head.lengthOf(head.count);
    const scale = (ms: number): number => (ms * length) / before;
    const { duration, remaining } = head.place;
    head.adjust(before ? { length, duration: scale(duration), remaining: scale(remaining) } : {});
  };

export const restartStep =
  (wanted: number | undefined): Move =>
  (head, source) => {
    if (!head.isUnderWay) begin(head, source);
    const length = wanted ?? head.place.length;
    head.put('running', { duration: length, remaining: length }, 'rearm');
  };

export const extendStep =
  (delta: number): Move =>
  (head) => {
    const { run, left } = head;
    head.adjust(
      { duration: run.duration + Math.max(delta, -left), remaining: Math.max(0, left + delta) },
      delta > 0 ? 'rearm' : 'adjust',
    );
  };

export const setStepRemaining =
  (remaining: number): Move =>
  (head) =>
    head.adjust({ remaining: Math.max(0, remaining) });

/** Takes a new plan, and keeps the step and the time run in it. */
export function correct<Input>(head: Playhead<Input>, plan: Plan<Input>): void {
  const { place, isAtWait, isIdleAtStart, plan: last } = head;
  head.plan = plan;
  if (plan.shape === last.shape || hasEnded(place.status)) return;
  const count = countIn(plan, place);
  const first = plan.atOrAfter(0);
  if (isIdleAtStart && first !== count) head.enter('idle', first);
  else if (isAtWait && plan.has('empties', count))
    head.carryOver({ ...place, status: 'running' }, 'adjust');
  else head.carryOver(place, 'adjust');
}
