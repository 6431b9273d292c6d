import type { Clock } from '../../clock/clock.js';
import { toMs, type Duration } from '../../time/duration.js';
import { SECOND } from '../../time/units.js';
import { CountdownBase, toRestartLength } from '../countdown/base.js';
import { newFiredCallbacks } from '../countdown/fired-callbacks.js';
import { isTimed, leftOn, type Run } from '../countdown/run.js';
import { sampleRun } from '../countdown/sample.js';
import type { Completion, CountdownSnapshot } from '../countdown/types.js';
import { batch } from '../internal/event-queue.js';
import type { Sample } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import type { StepChange } from './playhead.js';

/** What a step's timer needs of its sequence. */
export interface StepOwner {
  getRun(): Run;
  /** Whether a step that has run out must wait for a server clock before it ends. */
  isRestoring(): boolean;
  catchUp(): void;
  start(): void;
  pause(): void;
  resume(): void;
  reset(): void;
  restart(length: number | undefined): void;
  extend(delta: number): void;
  setRemaining(remaining: number): void;
  setHold(holder: object, isHeld: boolean): void;
}

/** Shows a run that a sequence owns as a countdown, so that any widget can follow it. */
export class StepTimer extends CountdownBase {
  readonly #owner: StepOwner;
  readonly #serverRun: Run;

  constructor(clock: Clock, owner: StepOwner) {
    super(clock, SECOND);
    this.#owner = owner;
    this.#serverRun = owner.getRun();
  }

  sample(rate: Rate): Sample<CountdownSnapshot> {
    const run = this.#owner.getRun();
    const left = isTimed(run) ? leftOn(run, this.clock) : 0;
    if (left < 1 && this.isRestoring) return { snapshot: sampleRun(run, 1, rate).snapshot };
    return sampleRun(run, left, rate);
  }

  getServerSnapshot(rate = this.interval): CountdownSnapshot {
    const run = this.#serverRun;
    return sampleRun(run, isTimed(run) ? run.remaining : 0, rate).snapshot;
  }

  get isRestoring(): boolean {
    return this.#owner.isRestoring();
  }

  override catchUp(): void {
    this.#owner.catchUp();
  }

  start(): void {
    this.#owner.start();
  }

  pause(): void {
    this.#owner.pause();
  }

  resume(): void {
    this.#owner.resume();
  }

  reset(): void {
    this.#owner.reset();
  }

  restart(duration?: Duration): void {
    this.#owner.restart(toRestartLength(duration));
  }

  extend(delta: Duration): void {
    this.#owner.extend(toMs(delta, 'delta'));
  }

  setRemaining(remaining: Duration): void {
    this.#owner.setRemaining(toMs(remaining, 'remaining'));
  }

  setHold(holder: object, isHeld: boolean): void {
    this.#owner.setHold(holder, isHeld);
  }

  /** Makes a change to the owner's run, and emits its events. */
  update(cause: StepChange, change: () => void): void {
    batch(() => {
      this.emit({ type: 'elapse' });
      if (cause === 'rearm') this.fired = newFiredCallbacks();
      change();
      const run = this.#owner.getRun();
      // A step that was missed whole has no milestones to fire.
      const length = isTimed(run) && leftOn(run, this.clock) > 0 ? run.duration : 0;
      this.emitChange([], cause === 'next' ? length : undefined);
    });
  }

  /** @param isLast Whether a listener that subscribes later is also told of this completion. */
  complete(completion: Completion, isLast: boolean): void {
    if (!isLast) return this.emit({ type: 'complete', completion });
    this.fired.hasCompleted = true;
    this.emitCompletion(completion);
  }
}
