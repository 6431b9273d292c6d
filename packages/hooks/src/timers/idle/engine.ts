import type { Clock, Timer, Unsubscribe } from '../../clock/clock.js';
import { toMs, type Duration } from '../../time/duration.js';
import { SECOND } from '../../time/units.js';
import { CountdownBase, toRestartLength } from '../countdown/base.js';
import { anchor, complete, extend, resume } from '../countdown/changes.js';
import { newFiredCallbacks } from '../countdown/fired-callbacks.js';
import { hold, pauseByUser, release } from '../countdown/hold.js';
import { isTimed, isUnderWay, leftAt, leftOn, runOfLength, type Run } from '../countdown/run.js';
import { sampleRun } from '../countdown/sample.js';
import type { CountdownSnapshot } from '../countdown/types.js';
import { batch, enqueue } from '../internal/event-queue.js';
import type { ActivityLink } from '../internal/link.js';
import type { Sample } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import { createState } from '../internal/state.js';
import { timeOn, type Time } from '../internal/time.js';
import type { IdleSetting } from './setting.js';
import type { IdleOptions, IdleStatus } from './types.js';

const CALLBACKS = { active: 'onActive', warning: 'onWarn', idle: 'onIdle' } as const;

type Limits = Pick<IdleSetting, 'timeout' | 'warnBefore'>;

type Intent = 'running' | 'paused';

const firstRun = ({ timeout }: Limits, intent: Intent = 'running'): Run =>
  timeout === undefined ? { status: 'unset' } : runOfLength(intent, timeout);

/** The countdown to idle, which each activity fills again. */
export class IdleEngine extends CountdownBase {
  readonly state = createState<{ status: IdleStatus }>({ status: 'active' });
  readonly #getOptions: () => IdleOptions;
  readonly #link: ActivityLink | undefined;
  readonly #serverRun: Run;
  readonly #holders = new Set<object>();
  #limits: Limits;
  #run: Run;
  /** A pause lasts until `resume`, through activity and through being turned off. */
  #intent: Intent = 'running';
  /** The status that the callbacks know of. */
  #status: IdleStatus = 'active';
  #isConnected = false;
  #alarm: Timer | undefined;
  #alarmDue = Infinity;
  #heartbeat: Timer | undefined;

  constructor(limits: Limits, getOptions: () => IdleOptions, clock: Clock, link?: ActivityLink) {
    super(clock, SECOND);
    this.#limits = limits;
    this.#getOptions = getOptions;
    this.#link = link;
    this.#run = this.#serverRun = firstRun(limits);
  }

  getServerSnapshot(rate = this.interval): CountdownSnapshot {
    const run = this.#serverRun;
    return sampleRun(run, isTimed(run) ? run.remaining : 0, rate).snapshot;
  }

  /** It gives no `end`, so that activity is not taken for a new run, which would render widgets. */
  sample(rate: Rate): Sample<CountdownSnapshot> {
    const run = this.#run;
    const { snapshot, changesIn } = sampleRun(
      run,
      isTimed(run) ? leftOn(run, this.clock) : 0,
      rate,
    );
    return { snapshot, changesIn };
  }

  /** Applies a change, and tells of all that it or time has done. */
  #settle(change?: (run: Run, time: Time) => Run): void {
    batch(() => {
      const time = timeOn(this.clock);
      const before = this.#run;
      let run = anchor(change?.(before, time) ?? before, time);
      const hasEnded = this.#isConnected && isUnderWay(run) && leftAt(run, time) <= 0;
      if (hasEnded && isTimed(run)) run = complete(run, 0, 1);
      else if (this.#holders.size) run = hold(run, time);
      this.#run = run;
      this.fired.hasCompleted ||= hasEnded;

      if (this.#isConnected) this.#follow(isTimed(run) ? leftAt(run, time) : Infinity, time);
      if (before.status === 'paused' && run.status === 'running') this.#storeTimeLeft();
      if (run !== before) this.emitChange(hasEnded ? [{ wasExpired: false }] : []);
    });
  }

  /** Brings the status up to date, and waits for its next change. */
  #follow(left: number, time: Time): void {
    const { warnBefore } = this.#limits;
    const status = left <= 0 ? 'idle' : left <= warnBefore ? 'warning' : 'active';
    if (status !== this.#status) {
      this.#status = status;
      enqueue(() => this.state.set({ status }));
      enqueue(() => this.#getOptions()[CALLBACKS[status]]?.());
    }

    const isRunning = this.#run.status === 'running';
    const delay = status === 'active' ? left - warnBefore : left;
    if (this.#link && this.#run.status === 'paused' && !this.#heartbeat?.isActive)
      this.#heartbeat = this.clock.setTimer(Math.max(SECOND, delay / 2), this.#keepPause);
    // Activity only puts the moment off, so the timer is left to ring early and be set again.
    if (isRunning && this.#alarm?.isActive && this.#alarmDue <= time.steady + delay) return;
    this.#alarm?.cancel();
    this.#alarm = isRunning ? this.clock.setTimer(delay, this.#refresh) : undefined;
    this.#alarmDue = time.steady + delay;
  }

  /** Stores the activity that would have left this much time. */
  #storeTimeLeft(): void {
    const run = this.#run;
    if (!isTimed(run)) return;
    this.#link?.save(false, Math.max(0, this.#limits.timeout! - leftOn(run, this.clock)));
  }

  /** Paused time is not idle time, in other tabs or after a reload, so the record is moved on. */
  readonly #keepPause = (): void => {
    this.#refresh();
    if (this.#run.status === 'paused') this.#storeTimeLeft();
  };

  /** Starts the countdown again. */
  #refill(remaining: number, duration = this.#limits.timeout!): void {
    this.#settle(() => {
      this.fired = newFiredCallbacks();
      return { ...runOfLength(this.#intent, duration), remaining };
    });
  }

  /** Takes in the activity of other tabs, and only then looks at the time. */
  readonly #refresh = (): void => {
    const { timeout } = this.#limits;
    const stored = timeout === undefined ? undefined : this.#link?.load();
    if (stored && isTimed(this.#run)) {
      const remaining = timeout! - stored.age;
      const left = leftOn(this.#run, this.clock);
      // The other tab had gone idle too before its user came back.
      if (left <= -stored.activeFor) this.#settle();
      if (stored.isRestored || remaining > Math.max(0, left)) this.#refill(Math.max(0, remaining));
    }
    this.#settle();
  };

  override catchUp(): void {
    const run = this.#run;
    if (this.#isConnected && isUnderWay(run) && leftOn(run, this.clock) <= 0) this.#refresh();
  }

  #activate(): void {
    const { timeout } = this.#limits;
    if (timeout === undefined) return;
    const wasIdle = this.#status === 'idle';
    this.#link?.save(wasIdle);
    this.#refill(timeout);
  }

  /** For an event of the user's. What was due before it, as in a sleep, is told first. */
  noteActivity(): void {
    if (this.#alarmDue <= this.clock.steady()) this.#refresh();
    if (this.#status !== 'warning') this.#activate();
  }

  #control(change: (run: Run, time: Time) => Run): void {
    this.catchUp();
    this.#settle(change);
  }

  reset(): void {
    this.catchUp();
    this.#activate();
  }

  restart(duration?: Duration): void {
    const length = toRestartLength(duration);
    this.reset();
    this.resume();
    if (length !== undefined && isTimed(this.#run)) this.#refill(length, length);
  }

  start(): void {
    this.resume();
  }

  pause(): void {
    this.#intent = 'paused';
    this.#control(pauseByUser);
  }

  resume(): void {
    this.#intent = 'running';
    this.#control(resume);
  }

  extend(delta: Duration): void {
    const ms = toMs(delta, 'delta');
    this.#control((run, time) => extend(run, time, ms));
  }

  setRemaining(remaining: Duration): void {
    const ms = Math.max(0, toMs(remaining, 'remaining'));
    this.catchUp();
    if (isUnderWay(this.#run)) this.#refill(ms, this.#run.duration);
  }

  setHold(holder: object, isHeld: boolean): void {
    if (isHeld === this.#holders.has(holder)) return;
    if (isHeld) this.#holders.add(holder);
    else this.#holders.delete(holder);
    this.#control((run, time) => (this.#holders.size ? run : release(run, time)));
  }

  /** A new timeout counts from the last activity. One that is turned on counts from now. */
  configure(limits: Limits): void {
    const { timeout: before, warnBefore } = this.#limits;
    const { timeout } = limits;
    if (timeout === before && limits.warnBefore === warnBefore) return;
    this.#limits = limits;
    if (timeout === undefined || before === undefined) {
      // Being turned off is not the user's return.
      this.#status = 'active';
      this.state.set({ status: 'active' });
      this.fired = newFiredCallbacks();
      this.#run = firstRun(limits, this.#intent);
      return batch(() => this.emitChange([]));
    }
    this.#control((run, time) => extend(run, time, timeout - before));
  }

  /** Call it only while there is a timeout. */
  connect(): Unsubscribe {
    this.#isConnected = true;
    const stops = [this.clock.onWake(this.#refresh), this.#link?.connect(this.#refresh)];
    if (this.#run.status === 'starting') this.#link?.begin();
    this.#refresh();
    return () => {
      this.#isConnected = false;
      this.#alarm?.cancel();
      this.#heartbeat?.cancel();
      for (const stop of stops) stop?.();
    };
  }
}
