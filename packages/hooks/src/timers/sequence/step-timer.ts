import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { emit, listen, type Listeners } from '../../clock/internal/emitter.js';
import { toMs, type Duration } from '../../time/duration.js';
import { SECOND } from '../../time/units.js';
import { CountdownBase, toRestartLength } from '../countdown/base.js';
import { leftOn, type TimedRun } from '../countdown/run.js';
import { sampleRun } from '../countdown/sample.js';
import type { Completion, CountdownSnapshot } from '../countdown/types.js';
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
}

/** Shows a run that a sequence owns as a countdown, so that any widget can follow it. */
export class StepTimer extends CountdownBase {
  readonly #owner: StepOwner;
  readonly #first: TimedRun;
  readonly #completions: Listeners<Completion> = new Set();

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

  onComplete(listener: (completion: Completion) => void): Unsubscribe {
    const stop = listen(this.#completions, listener);
    return () => {
      this.catchUp();
      stop();
    };
  }

  /** Tells `onComplete` listeners that a step has ended. */
  complete(): void {
    emit(this.#completions, { wasExpired: false });
  }
}
