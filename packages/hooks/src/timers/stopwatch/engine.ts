import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { splitDuration } from '../../time/units.js';
import type { Link, StoredStopwatch } from '../internal/link.js';
import { LiveValue, type Sample } from '../internal/live.js';
import { stepOf, type Rate } from '../internal/rate.js';
import { timeOn, type Time } from '../internal/time.js';
import {
  anchor,
  begin,
  lap,
  pause,
  readingAt,
  resume,
  start,
  type Change,
  type StopwatchRun,
} from './run.js';
import type { StopwatchControls, StopwatchOptions, StopwatchSnapshot } from './types.js';

function sampleRun(run: StopwatchRun, exact: number, rate: Rate): Sample<StopwatchSnapshot> {
  const step = stepOf(rate);
  // With no rate the value holds still between changes.
  const elapsed = Math.floor((rate ? exact : run.elapsed) / step) * step;
  const status = run.status === 'starting' ? 'running' : run.status;
  return {
    snapshot: { status, elapsed, laps: run.laps, ...splitDuration(elapsed) },
    changesIn: run.status === 'running' ? elapsed + step - exact : undefined,
  };
}

/** The shell around a stopwatch's run, of the same shape as a countdown's. */
export class StopwatchEngine extends LiveValue<StopwatchSnapshot> {
  readonly #idle: StopwatchRun;
  readonly #first: StopwatchRun;
  readonly #link: Link<StoredStopwatch> | undefined;
  #run: StopwatchRun;
  /** Whether a control was used while the clock was a guess, which is newer than any record. */
  #isAhead = false;

  readonly controls: StopwatchControls = {
    start: () => this.#control(start),
    pause: () => this.#control(pause),
    resume: () => this.#control(resume),
    reset: () => this.#control(() => this.#idle),
    restart: () => this.#control((_run, time) => start(this.#idle, time)),
    lap: () => this.#control((run, time) => lap(run, time, this.#idle.elapsed)),
    getElapsed: () => this.#getElapsed(),
  };

  constructor(offset: number, { autoStart, persist }: StopwatchOptions, clock: Clock) {
    super(clock);
    this.#idle = { status: 'idle', elapsed: offset, laps: [] };
    this.#first = autoStart ? { ...this.#idle, status: 'starting' } : this.#idle;
    this.#run = this.#first;
    this.#link = persist?.linkStopwatch(clock);
  }

  #getElapsed(): number {
    const run = this.#run;
    return run.status === 'running' ? readingAt(run, this.clock.steady()) : run.elapsed;
  }

  getServerSnapshot(rate: Rate): StopwatchSnapshot {
    return sampleRun(this.#first, this.#first.elapsed, rate).snapshot;
  }

  sample(rate: Rate): Sample<StopwatchSnapshot> {
    return sampleRun(this.#run, this.#getElapsed(), rate);
  }

  /** Trades what a server would show for the stored run, if there is one. */
  open(): this {
    this.#load(timeOn(this.clock));
    return this;
  }

  #load(time: Time): void {
    if (!time.isTrusted) return;
    const stored = this.#link?.load();
    if (stored && !this.#isAhead) this.#run = stored.run;
    this.#isAhead = false;
  }

  #settle(change?: Change): void {
    const time = timeOn(this.clock);
    this.#load(time);
    this.#run = anchor(this.#run, time);
    if (change) this.#run = change(this.#run, time);
    if (time.isTrusted) this.#link?.save({ run: this.#run });
    this.publish();
  }

  #control(change: Change): void {
    this.#settle((run, time) => {
      const next = change(run, time);
      if (next !== run && !time.isTrusted) this.#isAhead = true;
      return next;
    });
  }

  /** For a hook's `autoStart` turning true. Unlike a control, it gives way to a stored run. */
  autoStart(): void {
    this.#settle(begin);
  }

  connect(): Unsubscribe {
    const stopFollowing = this.#link?.subscribe(() => this.#settle());
    this.#settle();
    return () => stopFollowing?.();
  }
}
