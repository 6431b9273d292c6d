import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { Alarm } from '../internal/alarm.js';
import type { Deliver, Engine } from '../internal/engine.js';
import { batch } from '../internal/event-queue.js';
import { isSame, LiveValue, unwatchAll, type Sample } from '../internal/live.js';
import {
  expire,
  hasLength,
  wantedStatusOf,
  isCounting,
  NO_RUN,
  statusOf,
  stoppedStatusOf,
  withOptions,
  type CheckedOptions,
  type Run,
} from './run.js';
import type { PausableTimerControls, PausableTimerSnapshot, PausableTimerStatus } from './types.js';

interface Callbacks {
  onExpire(): void;
}

/** Owns a pausable timer's run: it applies changes, sets the alarm and tells the watchers. */
export class PausableEngine
  extends LiveValue<PausableTimerSnapshot>
  implements Engine<CheckedOptions, Callbacks, PausableTimerSnapshot>
{
  callbacks: Callbacks = { onExpire() {} };
  readonly #alarm: Alarm;
  readonly #isPeriodic: boolean;
  #options: CheckedOptions;
  #run: Run;
  /** The steady time at which `run.elapsed` was measured. Set only while time is counting. */
  #countingSince: number | undefined;
  #isConnected = false;

  readonly controls: PausableTimerControls = {
    start: () => this.#changeStatus('paused', 'active'),
    resume: () => this.#changeStatus('paused', 'active'),
    pause: () => this.#changeStatus('active', 'paused'),
    reset: () =>
      this.#apply((run) => ({
        ...run,
        wantedStatus: run.wantedStatus === 'expired' ? 'paused' : run.wantedStatus,
        elapsed: run.wantedStatus === 'cancelled' ? run.elapsed : 0,
      })),
    cancel: () => this.#apply((run) => ({ ...run, wantedStatus: 'cancelled' })),
    getElapsed: () => Math.max(0, Math.min(this.#runNow().elapsed, this.#run.length ?? 0)),
  };

  /** @param previous The engine that this one replaces. If a control had stopped it, so is this one. */
  constructor(
    options: CheckedOptions,
    isPeriodic: boolean,
    clock: Clock,
    previous?: PausableEngine,
  ) {
    super(clock);
    this.#options = options;
    this.#isPeriodic = isPeriodic;
    const wantedStatus = previous && stoppedStatusOf(previous.#run, previous.#options);
    this.#run = withOptions({ ...NO_RUN, wantedStatus }, options, options);
    this.#alarm = new Alarm(clock, () => {
      this.#settle((run) => expire(run, isPeriodic));
      this.#alarm.notify(() => this.callbacks.onExpire);
    });
  }

  isFor(isPeriodic: boolean, clock: Clock): boolean {
    return isPeriodic === this.#isPeriodic && clock === this.clock;
  }

  #runNow(now?: number): Run {
    const since = this.#countingSince;
    if (since === undefined) return this.#run;
    return { ...this.#run, elapsed: this.#run.elapsed + ((now ?? this.clock.steady()) - since) };
  }

  sample(): Sample<PausableTimerSnapshot> {
    return { snapshot: this.preview(this.#options) };
  }

  getServerSnapshot(): PausableTimerSnapshot {
    return this.preview(this.#options);
  }

  preview(options: CheckedOptions): PausableTimerSnapshot {
    const run = withOptions(this.#run, this.#options, options);
    return { status: statusOf(run, options), tick: run.tick };
  }

  #settle(change: (run: Run) => Run): void {
    const now = this.clock.steady();
    const run = (this.#run = change(this.#runNow(now)));
    const isMoving = isCounting(run, this.#options);
    this.#countingSince = isMoving ? now : undefined;
    this.#alarm.set(isMoving ? now + run.length! - run.elapsed : undefined);
    this.publish();
  }

  #apply(change: (run: Run) => Run): void {
    this.#expireIfDue();
    batch(() => this.#settle(change));
  }

  #changeStatus(from: PausableTimerStatus, wantedStatus: PausableTimerStatus): void {
    this.#apply((run) =>
      wantedStatusOf(run, this.#options) === from ? { ...run, wantedStatus } : run,
    );
  }

  /** A length of 0 means the next turn, as it does to `setTimeout`, so it is never overdue. */
  #expireIfDue(): void {
    if (this.#run.length) this.#alarm.catchUp();
  }

  override catchUp(): void {
    if (this.#alarm.isOn) this.#expireIfDue();
  }

  setOptions(options: CheckedOptions): void {
    const last = this.#options;
    if (isSame(options, last)) return;
    this.#apply((run) => withOptions(run, last, (this.#options = options)));
    this.#updateAlarmEnabled();
  }

  #updateAlarmEnabled(): void {
    this.#alarm.setEnabled(this.#isConnected && hasLength(this.#options));
  }

  connect(): Unsubscribe {
    this.#isConnected = true;
    if (this.#countingSince === undefined) this.#settle((run) => run);
    this.#updateAlarmEnabled();
    return () => {
      this.catchUp();
      this.#isConnected = false;
      this.#updateAlarmEnabled();
    };
  }

  dispose(deliver?: Deliver): void {
    if (hasLength(this.#options)) this.#expireIfDue();
    unwatchAll(this);
    this.#alarm.dispose(deliver);
  }
}
