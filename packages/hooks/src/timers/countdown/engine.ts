import type { Timer, Unsubscribe } from '../../clock/clock.js';
import { toMs, type Duration } from '../../time/duration.js';
import { batch, enqueue } from '../internal/event-queue.js';
import { Holders } from '../internal/holders.js';
import type { CountdownLink } from '../internal/link.js';
import { isSame, type Sample } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import { timeOn, type Time } from '../internal/time.js';
import { CountdownBase, toRestartLength } from './base.js';
import {
  anchor,
  begin,
  complete,
  extend,
  resolveWaitingRun,
  reset,
  restart,
  resume,
  start,
  alsoApplyToSuspendedRun,
  type Change,
} from './changes.js';
import { correct } from './correct.js';
import { newFiredCallbacks } from './fired-callbacks.js';
import { hold, pauseByUser, release } from './hold.js';
import type { CheckedOptions } from './options.js';
import {
  isDue,
  isTimed,
  isUnderWay,
  lacksValue,
  lastKnown,
  leftAt,
  leftOn,
  plan,
  type Run,
} from './run.js';
import { sampleRun } from './sample.js';
import { isMissing, isSameSetting, type Setting } from './setting.js';
import type { Completion, CountdownSnapshot } from './types.js';

/** What the engine holds while it is connected. */
interface Connection {
  /** The callback for the end timer, for the clock's wakes and for changes in storage. */
  wake(): void;
  alarm?: Timer;
  stopWaking?: Unsubscribe;
  stopFollowing?: Unsubscribe;
}

type Phase =
  // Shows what a server would, and has not read the clock.
  | { step: 'hydrating'; connection?: undefined }
  // Time passes, but no timer is set. A completion waits for the next connection.
  | { step: 'disconnected'; connection?: undefined }
  // The run has not yet been seen with time left, so a completion now has `wasExpired`.
  | { step: 'connected'; connection: Connection }
  | { step: 'counting'; connection: Connection };

const HYDRATING: Phase = { step: 'hydrating' };
const DISCONNECTED: Phase = { step: 'disconnected' };

/**
 * Owns a run. `#settle` applies a change, sets the timer, emits the events and stores the run. The
 * constructor reads no clock and `open` sets no timer, so a render may call both.
 */
export class CountdownEngine extends CountdownBase {
  #options: CheckedOptions;
  #phase = HYDRATING;
  #run: Run;
  readonly #serverRun: Run;
  #link: CountdownLink | undefined;
  #holders: Holders | undefined;
  /** The completions that have yet to be emitted. */
  readonly #completions: Completion[] = [];
  /** Replayed on the run that the next value starts. */
  #controlsUsedWhileWaiting: Change[] | undefined;

  /** @param holder The first holder. Without one, `paused` acts like a call of `pause()`. */
  constructor(options: CheckedOptions, serverNow: number | undefined, holder: object | false) {
    super(options.clock, options.rate);
    const { runId, persist, clock } = options;
    this.#options = options;
    this.#holders = holder ? new Holders([holder]) : undefined;
    // The record is left alone while `runId` is loading.
    this.#link = runId === null ? undefined : persist?.linkCountdown(() => this.#options, clock);
    this.#run = this.#serverRun = this.#plan(serverNow);
  }

  get #isHeld(): boolean {
    return !!this.#holders?.size;
  }

  #plan(now: number | undefined, setting = this.#options.setting): Run {
    const { autoStart, paused } = this.#options;
    if (!autoStart) return plan(setting, 'idle', now);
    if (this.#isHeld) return { ...plan(setting, 'paused', now), isHeld: true };
    return plan(setting, paused ? 'paused' : 'running', now);
  }

  #correct(run: Run, time: Time, previous: Setting, setting: Setting): Run {
    // A time from `setRemaining` is kept when only `duration` changes.
    const staysMissing = setting.remaining === null && previous.remaining === null;
    if (isTimed(run) && staysMissing && !setting.error && !setting.isRunIdLoading)
      setting = { ...setting, remaining: leftAt(run, time) };
    const planned = this.#plan(time.isTrusted ? time.now : undefined, setting);
    let next = correct(run, time, previous, setting, planned);
    if (lacksValue(lastKnown(run))) next = this.#replay(next, time, setting);
    // The hold may have ended while the run had no value, or belong to a tab that has closed.
    return this.#isHeld || this.#options.paused ? next : release(next, time);
  }

  /** The snapshot after the owner's options change to these, with no side effect. */
  preview(options: CheckedOptions, owner: object, rate: Rate): CountdownSnapshot {
    const { setting, autoStart, isHeld } = options;
    const last = this.#options;
    const time = timeOn(this.clock);
    let run = this.#run;
    if (setting !== last.setting) run = this.#correct(run, time, last.setting, setting);
    if (autoStart && !last.autoStart) run = begin(run, time, setting);
    if (this.#holders?.wouldHold(owner, isHeld) ?? isHeld) run = hold(run, time);
    else if (last.isHeld) run = release(run, time);
    return this.sample(rate, run).snapshot;
  }

  getServerSnapshot(rate = this.interval): CountdownSnapshot {
    const run = this.#serverRun;
    return sampleRun(run, isTimed(run) ? run.remaining : 0, rate, this.#options.overtime).snapshot;
  }

  sample(rate: Rate, run = this.#run): Sample<CountdownSnapshot> {
    const { overtime, times } = this.#options;
    if (!isTimed(run)) return sampleRun(run, 0, rate);
    const left = this.#phase === HYDRATING ? run.remaining : leftOn(run, this.clock);
    // Do not show zero until the server clock has synced.
    if (left < 1 && this.clock.isProvisional) return { snapshot: sampleRun(run, 1, rate).snapshot };
    if (left > 0 || !isUnderWay(run)) return sampleRun(run, left, rate, overtime);
    const next = complete(run, left, times);
    return sampleRun(next, next.remaining, rate, overtime);
  }

  /**
   * Replaces the server's run with the real one, stored or new. `previous` is the engine before
   * this.
   */
  open(previous?: CountdownEngine): void {
    const time = timeOn(this.clock);
    this.#load(time);
    this.#controlsUsedWhileWaiting = previous && previous.#controlsUsedWhileWaiting;
    if (!this.#controlsUsedWhileWaiting) return;
    this.#run = this.#replay(this.#run, time, this.#options.setting);
    this.#link?.touch();
  }

  #replay(run: Run, time: Time, setting: Setting): Run {
    for (const change of this.#controlsUsedWhileWaiting ?? []) run = change(run, time, setting);
    return run;
  }

  /**
   * Whether a run with no `runId` continues under this setting. A run that a control has stopped is
   * kept while its value is missing, and continues if the same value comes back.
   */
  canReuseRunFor(setting: Setting): boolean {
    const run = this.#run;
    if (!isTimed(run))
      return (
        !!run.suspended && (isMissing(setting) || isSameSetting(setting, run.suspended.setting))
      );
    const isStopped = run.status === 'idle' || (run.status === 'paused' && !run.isHeld);
    return isStopped && isMissing(setting);
  }

  /** The only place where the date and the stored record are read. */
  #load(time: Time): void {
    if (this.#phase === HYDRATING) {
      this.#phase = DISCONNECTED;
      this.#run = this.#plan(undefined);
      this.fired = newFiredCallbacks();
    }
    if (!time.isTrusted) return;
    this.#run = resolveWaitingRun(this.#run, time, this.#options.setting);
    const { connection } = this.#phase;
    const stored = this.#link?.load(this.#run, this.fired, this.#isHeld);
    if (!stored) return;
    this.#run = stored.run;
    this.fired = stored.fired;
    if (stored.isRestored && connection) this.#phase = { step: 'connected', connection };
    if (stored.hasEnded) this.#completions.push({ wasExpired: this.#phase.step !== 'counting' });
  }

  /** Every change goes through here. With no change, it reloads the date and the stored record. */
  #settle(change?: Change): void {
    batch(() => {
      const time = timeOn(this.clock);
      const { setting, times, overtime } = this.#options;
      const before = this.#run;
      if (!change) this.#load(time);
      let run = anchor(change ? change(before, time, setting) : this.#run, time);
      let nextRound: number | undefined;

      if (isDue(run, time)) {
        const next = complete(run, leftAt(run, time), times);
        const wasExpired = this.#phase.step !== 'counting' || !isTimed(before);
        if (!this.fired.hasCompleted) this.#completions.push({ wasExpired });
        this.fired.hasCompleted = true;
        if (next.status !== 'completed') nextRound = wasExpired ? next.remaining : next.duration;
        run = next;
      }
      if (this.#isHeld && (overtime || lastKnown(run).status !== 'completed'))
        run = alsoApplyToSuspendedRun(hold)(run, time, setting);
      if (!lacksValue(run)) this.#controlsUsedWhileWaiting = undefined;
      this.#run = change && isSame(run, before) ? before : run;

      this.#arm(time);
      if (this.#run !== before) this.#emitChange(nextRound);
      // A completion that has not been delivered is not stored, so the next visit still fires it.
      if (time.isTrusted && !this.#completions.length) this.#link?.save(this.#run, this.fired);
    });
  }

  #emitChange(nextRound?: number): void {
    const canComplete = this.#phase.connection && isTimed(this.#run);
    this.emitChange(canComplete ? this.#completions : [], nextRound);
  }

  /** Holds a timer for the end, and listens for wakes, for exactly as long as they are needed. */
  #arm(time: Time): void {
    const { connection, step } = this.#phase;
    if (!connection) return;
    const left = isTimed(this.#run) ? leftAt(this.#run, time) : 0;
    const isRunning = this.#run.status === 'running' && left > 0;
    if (left > 0 && step === 'connected') this.#phase = { step: 'counting', connection };
    connection.alarm?.cancel();
    connection.alarm = isRunning ? this.clock.setTimer(left, connection.wake) : undefined;
    if (isRunning || !time.isTrusted) {
      connection.stopWaking ??= this.clock.onWake(connection.wake);
    } else {
      connection.stopWaking?.();
      connection.stopWaking = undefined;
    }
  }

  /** Whether the run has ended, and has yet to be completed. */
  get isDue(): boolean {
    const run = this.#run;
    const hasRunOut = this.#phase !== HYDRATING && isUnderWay(run) && leftOn(run, this.clock) <= 0;
    return hasRunOut && !this.clock.isProvisional;
  }

  override get isEndPending(): boolean {
    return this.isDue || !!this.#completions.length;
  }

  get isRestoring(): boolean {
    return !!(this.#link && this.#options.setting.remaining && this.clock.isProvisional);
  }

  override noteMilestone(milestone: number): void {
    // The record is written before the app is called, in case the app then reloads.
    if (this.#link && milestone < this.fired.milestone) enqueue(() => this.#settle());
    super.noteMilestone(milestone);
  }

  override catchUp(): void {
    if (this.isDue) this.#settle();
  }

  /** Applies a change after anything that is already due or stored, so that neither is lost. */
  #apply(change: Change): void {
    if (this.#phase === HYDRATING || this.#link) this.#settle();
    else this.catchUp();
    this.#settle(change);
  }

  /** @param rearms Whether the milestones and the completion may fire again. */
  #control(control: Change, rearms = false): void {
    const change = alsoApplyToSuspendedRun(control);
    this.#apply((run, time, setting) => {
      const next = change(run, time, setting);
      if (lacksValue(run)) (this.#controlsUsedWhileWaiting ??= []).push(change);
      if (next === run) return run;
      this.#link?.touch();
      if (rearms) {
        this.emit({ type: 'elapse' });
        this.fired = newFiredCallbacks();
      }
      return next;
    });
  }

  start(): void {
    this.#control(start);
  }

  pause(): void {
    this.#control(pauseByUser);
  }

  resume(): void {
    this.#control(resume);
  }

  reset(): void {
    this.#control(reset, true);
  }

  restart(duration?: Duration): void {
    const length = toRestartLength(duration);
    this.#control((run, time, setting) => restart(run, time, setting, length), true);
  }

  extend(delta: Duration): void {
    const ms = toMs(delta, 'delta');
    this.#control((run, time) => extend(run, time, ms), ms > 0);
  }

  setRemaining(duration: Duration): void {
    const remaining = toMs(duration, 'remaining');
    const change: Change = (run, time, { duration: length }) => {
      this.fired.isCorrected = true;
      // With no previous setting to compare with, even the same value as before corrects the run.
      return this.#correct(lastKnown(run), time, {}, { duration: length, remaining });
    };
    this.#apply(alsoApplyToSuspendedRun(change));
  }

  /** Applies the options that differ. A stored run wins over an option, but not over a control. */
  setOptions(options: CheckedOptions): void {
    const last = this.#options;
    this.#options = options;
    this.interval = options.rate;
    if (options.setting !== last.setting)
      this.#apply((run, time, setting) => {
        // The controls that are replayed now must be stored, like any other.
        if (this.#controlsUsedWhileWaiting) this.#link?.touch();
        return this.#correct(run, time, last.setting, setting);
      });
    // `remaining` counts from its commit, even in a hidden `<Activity>`, which does not connect.
    else if (options.setting.remaining && this.#run.status === 'starting') this.#settle();
    if (options.autoStart && !last.autoStart) this.#apply(alsoApplyToSuspendedRun(begin));
    if (options.overtime !== last.overtime) batch(() => this.#emitChange());
  }

  setHold(holder: object, isHeld: boolean): void {
    if (isHeld) this.#holders ??= new Holders();
    if (this.#holders?.update(holder, isHeld) && this.#phase !== HYDRATING)
      this.#apply(isHeld ? (run) => run : alsoApplyToSuspendedRun(release));
  }

  /** If the owner is gone too, as when a page is left, the stored run stays held. */
  override dropHold(holder: object): void {
    if (this.#phase.connection) this.setHold(holder, false);
    else this.#holders?.delete(holder);
  }

  /** Lets the countdown hold a timer and emit completions. Time passes either way. */
  connect(): void {
    const wake = this.#settle.bind(this, undefined);
    if (this.#phase === HYDRATING) wake();
    const connection = { wake, stopFollowing: this.#link?.subscribe(wake) };
    this.#phase = { step: 'connected', connection };
    if (this.#completions.length) this.#emitChange();
    wake();
    if (this.#run.isHeld && !this.#isHeld && !this.#options.paused) this.#settle(release);
  }

  disconnect(): void {
    const { connection } = this.#phase;
    this.#phase = DISCONNECTED;
    connection?.alarm?.cancel();
    connection?.stopWaking?.();
    connection?.stopFollowing?.();
  }

  /**
   * Removes and returns the completions from while it was disconnected, when it is replaced.
   */
  takeCompletions(): Completion[] {
    this.catchUp();
    const completions = this.#completions.splice(0);
    if (completions.length) {
      this.fired.notified = new WeakSet();
      this.#settle();
    }
    return completions;
  }

  /** Stops reading and writing the stored record. */
  unlink(): void {
    this.#link = undefined;
  }
}
