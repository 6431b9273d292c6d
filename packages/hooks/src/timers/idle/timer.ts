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
import { Alarm } from '../internal/alarm.js';
import type { Deliver } from '../internal/engine.js';
import { batch } from '../internal/event-queue.js';
import { Holders } from '../internal/holders.js';
import type { ActivityLink, StoredActivity } from '../internal/link.js';
import { isSame, type Sample } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import { timeOn, type Time } from '../internal/time.js';
import type { IdleSetting } from './setting.js';
import type { IdleStatus } from './types.js';

export type Limits = Pick<IdleSetting, 'timeout' | 'warnBefore'>;

type WantedStatus = 'running' | 'paused';

const firstRun = ({ timeout }: Limits, wantedStatus: WantedStatus = 'running'): Run =>
  timeout === undefined ? { status: 'unset' } : runOfLength(wantedStatus, timeout);

/** The engine that this timer reports to. */
interface Owner {
  /** Called in the middle of the change, before any app callback. */
  onStatusChange(): void;
  /** The app's callback for a status. */
  callbackFor(status: IdleStatus): (() => void) | undefined;
}

const statusAt = (left: number, { warnBefore }: Limits): IdleStatus =>
  left <= 0 ? 'idle' : left <= warnBefore ? 'warning' : 'active';

/** The countdown to idle. Each activity restarts it. */
export class IdleTimer extends CountdownBase {
  status: IdleStatus = 'active';
  readonly #owner: Owner;
  readonly #link: ActivityLink | undefined;
  readonly #serverRun: Run;
  readonly #holders = new Holders();
  readonly #alarm: Alarm;
  #limits: Limits;
  #run: Run;
  /** A pause lasts until `resume`, through activity and through being turned off. */
  #wantedStatus: WantedStatus = 'running';
  #isConnected = false;
  /** An end that is found before the run was seen with time left has `wasExpired`. */
  #hasSeenTimeLeft = false;
  #stopListening: Unsubscribe[] | undefined;
  #heartbeat: Timer | undefined;
  /** When events came, on the steady clock, while the record could not yet be read. */
  #earlyActivity: { first: number; last: number } | undefined;

  constructor(limits: Limits, owner: Owner, clock: Clock, link?: ActivityLink) {
    super(clock, SECOND);
    this.#limits = limits;
    this.#owner = owner;
    this.#link = link;
    this.#run = this.#serverRun = firstRun(limits);
    this.#alarm = new Alarm(clock, this.#refresh);
  }

  get isRestoring(): boolean {
    return !!this.#link && !!this.clock.isProvisional;
  }

  /** The status under other limits, with no side effect. */
  statusUnder(limits: Limits): IdleStatus {
    const { timeout } = this.#limits;
    const run = this.#run;
    if (limits.timeout === undefined || timeout === undefined) return 'active';
    if (isSame(limits, this.#limits) || !isUnderWay(run) || this.isRestoring) return this.status;
    const left = leftOn(run, this.clock);
    return statusAt(left > 0 ? left + limits.timeout - timeout : 0, limits);
  }

  getServerSnapshot(rate = this.interval): CountdownSnapshot {
    const run = this.#serverRun;
    return sampleRun(run, isTimed(run) ? run.remaining : 0, rate).snapshot;
  }

  /**
   * Leaves out `end`. Otherwise each activity would look like a new run, and render every widget.
   */
  sample(rate: Rate): Sample<CountdownSnapshot> {
    const run = this.#run;
    const { snapshot, changesIn } = sampleRun(
      run,
      isTimed(run) ? leftOn(run, this.clock) : 0,
      rate,
    );
    return { snapshot, changesIn };
  }

  /** Applies a change, if any, and reports what it and the passing time have caused. */
  #settle(change?: (run: Run, time: Time) => Run): void {
    batch(() => {
      const time = timeOn(this.clock);
      const before = this.#run;
      const wasExpired = !this.#hasSeenTimeLeft;
      let run = anchor(change?.(before, time) ?? before, time);
      const hasEnded = !this.isRestoring && isUnderWay(run) && leftAt(run, time) <= 0;
      if (hasEnded && isTimed(run)) run = complete(run, 0, 1);
      else if (this.#holders.size) run = hold(run, time);
      this.#run = run;
      this.fired.hasCompleted ||= hasEnded;
      this.#hasSeenTimeLeft = this.#alarm.isOn;

      if (!this.isRestoring) this.#updateStatus(isTimed(run) ? leftAt(run, time) : Infinity, time);
      if (before.status === 'paused' && run.status === 'running') this.#storeTimeLeft();
      if (run !== before) this.emitChange(hasEnded ? [{ wasExpired }] : []);
    });
  }

  /** Brings the status up to date, and waits for its next change. */
  #updateStatus(left: number, time: Time): void {
    const alarm = this.#alarm;
    const status = statusAt(left, this.#limits);
    if (status !== this.status) {
      this.status = status;
      this.#owner.onStatusChange();
      alarm.notify(() => this.#owner.callbackFor(status));
    }

    const delay = status === 'active' ? left - this.#limits.warnBefore : left;
    if (this.#link && alarm.isOn && this.#run.status === 'paused' && !this.#heartbeat?.isActive)
      this.#heartbeat = this.clock.setTimer(Math.max(SECOND, delay / 2), this.#storePause);
    const due = this.#run.status === 'running' ? time.steady + delay : undefined;
    // Activity only moves the moment later. Letting the alarm ring early is cheaper than moving it.
    if (due === undefined || alarm.isDue || due < (alarm.due ?? Infinity)) alarm.set(due);
  }

  /** Stores the activity that would have left this much time. */
  #storeTimeLeft(): void {
    const run = this.#run;
    if (!isTimed(run)) return;
    this.#link?.save(false, Math.max(0, this.#limits.timeout! - leftOn(run, this.clock)));
  }

  /**
   * Keeps the stored activity fresh, so that other tabs and a reload do not count the pause as
   * idle.
   */
  readonly #storePause = (): void => {
    this.#refresh();
    if (this.#run.status === 'paused') this.#storeTimeLeft();
  };

  /** Starts the countdown again. */
  #refill(remaining: number, duration = this.#limits.timeout!): void {
    this.#settle(() => {
      this.fired = newFiredCallbacks();
      return { ...runOfLength(this.#wantedStatus, duration), remaining };
    });
  }

  /** Reads the activity of other tabs first, and then checks the time. */
  readonly #refresh = (): void => {
    const { timeout } = this.#limits;
    const stored = timeout === undefined ? undefined : this.#withEarlyActivity(this.#link?.load());
    if (stored && isTimed(this.#run)) {
      const remaining = timeout! - stored.age;
      const left = leftOn(this.#run, this.clock);
      // The other tab had gone idle too before its user came back.
      if (left <= -stored.activeFor && !stored.isRestored) this.#settle();
      this.#hasSeenTimeLeft &&= !stored.isRestored;
      if (stored.isRestored || remaining > Math.max(0, left)) this.#refill(Math.max(0, remaining));
    }
    this.#settle();
  };

  /**
   * Events from before the record could be read count only if the record says that the user was
   * active.
   */
  #withEarlyActivity(stored: StoredActivity | undefined): StoredActivity | undefined {
    const early = this.#earlyActivity;
    if (!early || this.isRestoring) return stored;
    this.#earlyActivity = undefined;
    const now = this.clock.steady();
    const leftThen = this.#limits.timeout! - (stored?.age ?? 0) + (now - early.first);
    if (stored?.isRestored && statusAt(leftThen, this.#limits) !== 'active') return stored;
    if (stored && stored.age < now - early.last) return stored;
    this.#link!.save(false, now - early.last);
  }

  override catchUp(): void {
    if (this.#alarm.isOn) this.#alarm.catchUp();
  }

  #activate(): void {
    const { timeout } = this.#limits;
    if (timeout === undefined) return;
    const wasIdle = this.status === 'idle';
    this.#link?.save(wasIdle);
    this.#refill(timeout);
  }

  /** Called for each user event. Whatever was due before it, as after a sleep, fires first. */
  noteActivity(): void {
    this.#alarm.catchUp();
    if (this.isRestoring) {
      const now = this.clock.steady();
      this.#earlyActivity = { first: this.#earlyActivity?.first ?? now, last: now };
      this.#refill(this.#limits.timeout!);
    } else if (this.status !== 'warning') {
      this.#activate();
    }
  }

  #control(change: (run: Run, time: Time) => Run): void {
    this.#alarm.catchUp();
    this.#settle(change);
  }

  reset(): void {
    this.#alarm.catchUp();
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
    this.#wantedStatus = 'paused';
    this.#control(pauseByUser);
  }

  resume(): void {
    this.#wantedStatus = 'running';
    this.#control(resume);
  }

  extend(delta: Duration): void {
    const ms = toMs(delta, 'delta');
    this.#control((run, time) => extend(run, time, ms));
  }

  setRemaining(remaining: Duration): void {
    const ms = Math.max(0, toMs(remaining, 'remaining'));
    this.#alarm.catchUp();
    if (isUnderWay(this.#run)) this.#refill(ms, this.#run.duration);
  }

  setHold(holder: object, isHeld: boolean): void {
    this.#alarm.catchUp();
    if (this.#holders.update(holder, isHeld)) this.#settle(isHeld ? undefined : release);
  }

  /** A new timeout counts from the last activity. One that is turned on counts from now. */
  setLimits(limits: Limits): void {
    if (isSame(limits, this.#limits)) return;
    this.#alarm.catchUp();
    const { timeout: before } = this.#limits;
    const { timeout } = (this.#limits = limits);
    if (timeout !== undefined && before !== undefined)
      return this.#settle((run, time) => extend(run, time, timeout - before));

    // Being turned off is not the user's return.
    this.status = 'active';
    this.fired = newFiredCallbacks();
    this.#run = firstRun(limits, this.#wantedStatus);
    this.#earlyActivity = undefined;
    this.#alarm.set(undefined);
    this.#owner.onStatusChange();
    this.emitChange([]);
    this.#listenWhileOn();
  }

  /** Listens to wakes and other tabs only while connected with a timeout. */
  #listenWhileOn(): void {
    const isOn = this.#isConnected && this.#limits.timeout !== undefined;
    for (const stop of this.#stopListening?.splice(0) ?? []) stop();
    this.#heartbeat?.cancel();
    this.#hasSeenTimeLeft = false;
    this.#alarm.setEnabled(this.#isConnected);
    if (!isOn) return;
    this.#stopListening = [this.clock.onWake(this.#refresh)];
    if (this.#link) this.#stopListening.push(this.#link.connect(this.#refresh));
    if (this.#run.status === 'starting') this.#link?.begin();
    this.#refresh();
  }

  connect(): Unsubscribe {
    this.#isConnected = true;
    this.#listenWhileOn();
    return () => {
      this.catchUp();
      this.#isConnected = false;
      this.#listenWhileOn();
    };
  }

  dispose(deliver?: Deliver): void {
    if (deliver) this.#alarm.catchUp();
    this.#alarm.dispose(deliver);
  }
}
