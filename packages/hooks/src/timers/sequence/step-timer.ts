import type { Clock } from '../../clock/clock.js';
import { toMs, type Duration } from '../../time/duration.js';
import { SECOND } from '../../time/units.js';
import { CountdownBase, toRestartLength } from '../countdown/base.js';
import { newFiredCallbacks } from '../countdown/fired-callbacks.js';
import { leftOn, type TimedRun } from '../countdown/run.js';
import { sampleRun } from '../countdown/sample.js';
import type { CountdownSnapshot } from '../countdown/types.js';
import { afterCommit, batch } from '../internal/event-queue.js';
import type { Sample } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';

/** The sequence, as its step's timer sees it. */
export interface StepOwner {
  getRun(): TimedRun;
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

/** The step has run out and the next has begun, its milestones are to come again, or neither. */
export type StepChange = 'next' | 'rearm' | 'adjust';

/** Shows a run that a sequence owns as a countdown, so that any widget can follow it. */
export class StepTimer extends CountdownBase {
  readonly #owner: StepOwner;
  readonly #first: TimedRun;

  constructor(clock: Clock, owner: StepOwner) {
    super(clock, SECOND);
    this.#owner = owner;
    this.#first = owner.getRun();
  }

  sample(rate: Rate): Sample<CountdownSnapshot> {
    const run = this.#owner.getRun();
    return sampleRun(run, leftOn(run, this.clock), rate);
  }

  getServerSnapshot(rate = this.interval): CountdownSnapshot {
    return sampleRun(this.#first, this.#first.remaining, rate).snapshot;
  }

  /** A step that is due calls the app, which React does not allow during a commit. */
  override catchUp(): void {
    afterCommit(this.#owner.catchUp);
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

  /** Makes a change to the owner's run, and tells of it. */
  update(cause: StepChange, change: () => void): void {
    batch(() => {
      this.emit({ type: 'elapse' });
      if (cause === 'rearm') this.fired = newFiredCallbacks();
      change();
      const run = this.#owner.getRun();
      // Steps that were missed whole have no milestones to tell.
      const length = leftOn(run, this.clock) > 0 ? run.duration : 0;
      this.emitChange([], cause === 'next' ? length : undefined);
    });
  }

  /** Tells `onComplete` listeners that a step has ended. */
  complete(): void {
    batch(() => this.emit({ type: 'complete', completion: { wasExpired: false } }));
  }
}
