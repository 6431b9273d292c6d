import type { Clock } from '../../clock/clock.js';
import { runOfLength, type TimedRun } from '../countdown/run.js';
import { countIn, hasEnded, resize, type Place, type SequenceStatus } from './place.js';
import type { Plan } from './plan.js';

/** What the step's timer shows while its time does not move. */
const STILL_STATUS = {
  idle: 'idle',
  running: 'starting',
  paused: 'paused',
  stopped: 'idle',
  finished: 'completed',
} as const;

/** `'next'`: the next step has begun. `'rearm'`: milestones may fire again. `'adjust'`: neither. */
export type StepChange = 'next' | 'rearm' | 'adjust';

/** Makes a change, and publishes it. */
type Publish = (cause: StepChange, change: () => void) => void;

/** The step that a sequence is on and the time left in it, with the basic ways to change them. */
export class Playhead<Input> {
  plan: Plan<Input>;
  interval: number;
  status: SequenceStatus = 'idle';
  count = 0;
  /** Goes up each time that a step is entered, the same step again included. */
  entry = 0;
  /** The output of the latest tick. */
  output: unknown;
  run: TimedRun = runOfLength('idle', 0);
  /** Whether this tab holds the sequence. `run.isHeld` is also true for another tab's hold. */
  isHeld = false;
  /** A running step counts no time until this is set, because a render must not start the time. */
  isStarted = false;
  /** The time to use as the present while a queued change is applied. */
  asOf: number | undefined;
  /** The engine replaces this. Until then a change notifies nobody, so a render may make one. */
  publish: Publish = (_cause, change) => change();
  /** The step whose duration comes from another tab, because this source lacks it. */
  borrowedCount: number | undefined;
  readonly #clock: Clock;
  /** This step's length in the source. */
  #length = 0;
  /** Every later end is measured from here, so that neither lateness nor rounding adds up. */
  #anchor = { count: 0, end: 0 };

  constructor(plan: Plan<Input>, interval: number, clock: Clock) {
    this.plan = plan;
    this.interval = interval;
    this.#clock = clock;
  }

  get #now(): number {
    return this.asOf ?? this.#clock.steady();
  }

  /** The status without any hold. */
  get wantedStatus(): SequenceStatus {
    return this.run.isHeld ? 'running' : this.status;
  }

  get isUnderWay(): boolean {
    return this.status === 'running' || this.status === 'paused';
  }

  /** Whether it is idle on its first step. A new source may have a different first step. */
  get isIdleAtStart(): boolean {
    return this.status === 'idle' && this.count === this.plan.atOrAfter(0);
  }

  /** Whether it stands at the start of a `wait` step. */
  get isAtWait(): boolean {
    const { count, run } = this;
    const isAtStart = this.status === 'paused' && run.remaining === run.duration;
    return isAtStart && this.plan.has('waits', count);
  }

  /** Whether the step has no duration yet, so that no time runs in it. */
  get isUntimed(): boolean {
    return !hasEnded(this.status) && this.#isUntimedAt(this.count);
  }

  #isUntimedAt(count: number): boolean {
    return count !== this.borrowedCount && this.plan.has('untimed', count);
  }

  get left(): number {
    const { remaining, end } = this.run;
    return end === undefined ? remaining : Math.min(remaining, end - this.#now);
  }

  /** The step, in a form that stays meaningful when the source changes. Reads no clock. */
  get position(): Pick<Place, 'pass' | 'index'> {
    const { passTicks } = this.plan;
    return { pass: Math.floor(this.count / passTicks), index: this.count % passTicks };
  }

  get place(): Place {
    const { status, run, left: remaining } = this;
    const span = { length: this.#length, duration: run.duration, remaining };
    return { status, isHeld: !!run.isHeld, ...this.position, ...span };
  }

  lengthOf(count: number): number {
    return this.plan.timeOf(count, count + 1, this.interval);
  }

  /** When a step ends, on the steady clock, if the sequence runs on. */
  endOf(count: number): number {
    const anchor = this.#anchor;
    return anchor.end + this.plan.timeOf(anchor.count + 1, count + 1, this.interval);
  }

  /**
   * Sets the status and the time left of a step. The ends of later steps are measured from there.
   */
  put(
    wanted: SequenceStatus,
    span: Partial<Place> = {},
    cause: StepChange = 'adjust',
    count = this.count,
  ): void {
    const { duration = this.run.duration, remaining = this.left, length = this.#length } = span;
    const { isHeld = wanted === 'running' && this.isHeld } = span;
    const status = isHeld ? 'paused' : wanted;
    const isMoving = status === 'running' && this.isStarted && !this.#isUntimedAt(count);
    const still = { ...runOfLength('idle', duration), remaining, isHeld };
    const run: TimedRun = isMoving
      ? { ...still, status, end: this.#now + remaining }
      : { ...still, status: STILL_STATUS[status], end: undefined };
    this.#anchor = { count, end: run.end ?? 0 };
    this.#setState(status, count, length, run, cause);
  }

  #setState(
    status: SequenceStatus,
    count: number,
    length: number,
    run: TimedRun,
    cause: StepChange,
  ): void {
    this.publish(cause, () => {
      this.#length = length;
      Object.assign(this, { status, count, run });
    });
  }

  /** Changes the step under way, if there is one. */
  adjust(span: Partial<Place>, cause?: StepChange): void {
    if (!hasEnded(this.status)) this.put(this.wantedStatus, span, cause);
  }

  /** Pauses a running step for a hold, or resumes it. */
  setHeld(isHeld: boolean): void {
    this.isHeld = isHeld;
    if (this.wantedStatus === 'running' && this.run.isHeld !== this.isHeld) this.put('running');
  }

  /** Goes to the start of a step. */
  enter(status: SequenceStatus, count: number, cause: StepChange = 'rearm'): void {
    const length = this.lengthOf(count);
    this.entry++;
    this.borrowedCount = undefined;
    this.put(status, { length, duration: length, remaining: length }, cause, count);
  }

  finish(count = this.plan.ticks, duration = this.run.duration): void {
    this.put('finished', { duration, remaining: 0 }, 'adjust', count);
  }

  /** The status with which a step begins, unless it is started by hand. */
  statusOn(count: number, status = this.wantedStatus): SequenceStatus {
    return status === 'running' && this.plan.has('waits', count) ? 'paused' : status;
  }

  /** Goes on from the step at `ended`, which has run out. */
  advance(ended: number): void {
    const count = this.plan.atOrAfter(ended + 1);
    if (count >= this.plan.ticks) return this.finish();
    const status = this.statusOn(count);
    if (status !== 'running' || this.run.isHeld || this.plan.has('untimed', count))
      return this.enter(status, count, 'next');
    const length = this.lengthOf(count);
    const run = { ...runOfLength('running', length), status, end: this.endOf(count) };
    this.entry++;
    this.#setState(status, count, length, run, 'next');
  }

  /** Moves to a place that may come from another source or another tab. */
  carryOver(place: Place, cause: StepChange, isHeld?: boolean): void {
    const { plan } = this;
    const wanted = place.isHeld ? 'running' : place.status;
    const same = countIn(plan, place);
    if (same >= plan.ticks || wanted === 'finished')
      return this.finish(Math.min(same, plan.ticks), place.duration);
    const count = plan.atOrAfter(same);
    if (count >= plan.ticks) return this.finish();
    if (count !== same || place.index >= plan.passTicks)
      return this.enter(this.statusOn(count, wanted), count);
    // A step that has lost its duration keeps the time run in it, for when that is back.
    const length = plan.has('untimed', count) ? place.length : this.lengthOf(count);
    if (cause === 'rearm') this.entry++;
    this.put(wanted, { ...resize(place, length), length, isHeld }, cause, count);
  }
}
