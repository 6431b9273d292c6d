import type { Clock, Unsubscribe } from '../../clock/clock.js';
import type { Engine } from '../internal/engine.js';
import { Holders } from '../internal/holders.js';
import type { Link, Persistence, StoredStopwatch } from '../internal/link.js';
import { isSame, LiveValue, type Sample } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import { createStore, type Store } from '../internal/store.js';
import { timeOn, type Time } from '../internal/time.js';
import type { CheckedOptions } from './options.js';
import {
  anchor,
  begin,
  firstRun,
  fromOffset,
  hold,
  idleRun,
  lap,
  needsDate,
  pause,
  readingAt,
  release,
  reset,
  restart,
  resume,
  start,
  type Change,
  type StopwatchRun,
  type StopwatchSetting,
} from './run.js';
import { sampleRun, sampleWait } from './sample.js';
import type { StopwatchControls, StopwatchSnapshot, StopwatchTimer } from './types.js';

/** What a hook needs of a stopwatch, whether it owns that or follows it. */
export interface HookEngine extends Engine<CheckedOptions, undefined, StopwatchSnapshot> {
  readonly controls: StopwatchControls;
  readonly timer: StopwatchTimer;
}

/**
 * What a stopwatch is created with, beside its options. A new clock or record needs a new engine.
 */
export interface Context {
  clock: Clock;
  persist: Persistence | undefined;
  /** The time that a server render assumes. */
  serverNow?: number;
  /** The stopwatch that this one replaces. */
  previous?: StopwatchEngine;
  /** Whether it starts paused. A stored run wins over this. */
  startsPaused?: boolean;
}

/** Owns a stopwatch's run: it applies changes, stores the run and tells the watchers. */
export class StopwatchEngine extends LiveValue<StopwatchSnapshot> implements HookEngine {
  callbacks = undefined;
  /** The first options. Their setting is kept while a value is missing. */
  readonly #first: CheckedOptions;
  readonly #firstRun: StopwatchRun;
  readonly #startsPaused: boolean;
  readonly #serverTime: Time;
  readonly #persistKey: string | undefined;
  readonly #link: Link<StoredStopwatch> | undefined;
  /** The owner's own hold is stored under `this`. */
  readonly #holders = new Holders();
  #options: CheckedOptions;
  #run: StopwatchRun;
  /** The time of the run's last change. `undefined` on a server and during hydration. */
  #changedAt: Time | undefined;
  /** The changes that have yet to be made, as while the clock does not know the date. */
  #pending: Change[];
  /** Replayed on the engine that replaces this one when the value comes. */
  #controlsUsedWhileWaiting: Change[] = [];
  /**
   * Whether `restart` was called while `since` was loading, so that the run counts from that call.
   */
  #hasSinceFromRestart = false;
  /** Whether it begins with a control that was used during a wait, and so must be stored. */
  readonly #hasReplayedControl: boolean;
  #isRestored = false;
  #phase: 'disconnected' | 'connected' | 'disposed' = 'disconnected';
  #store: Store<StopwatchSnapshot> | undefined;

  readonly controls: StopwatchControls = {
    start: () => this.#control(start),
    pause: () => this.#control(pause),
    resume: () => this.#control(resume),
    reset: () => this.#control(reset),
    restart: () => this.#control(restart),
    lap: () => this.#control(lap),
    getElapsed: () => {
      if (this.#isWaiting()) return this.#options.offset;
      const run = this.#run;
      return run.status === 'running' ? readingAt(run, timeOn(this.clock)) : run.elapsed;
    },
  };

  readonly timer: StopwatchTimer = {
    ...this.controls,
    clock: this.clock,
    // `engineOf` finds the engine through this property, even if the timer has been spread.
    read: Object.assign(this.read.bind(this), { stopwatch: this }),
    watch: this.watch.bind(this),
    getSnapshot: () => this.#getStore().getSnapshot(),
    getServerSnapshot: this.getServerSnapshot.bind(this),
    subscribe: (listener) => this.#getStore().subscribe(listener),
  };

  constructor(options: CheckedOptions, context: Context) {
    super(context.clock);
    const { clock, persist, serverNow, previous, startsPaused } = context;
    this.#first = this.#options = options;
    this.#startsPaused = !!startsPaused;
    this.#holders.update(this, options.isHeld);
    this.#firstRun = options.autoStart ? firstRun(options) : idleRun(options);
    this.#serverTime = { now: serverNow ?? 0, steady: 0, isTrusted: serverNow !== undefined };
    const source = previous && previous.#mayContinueAs(persist?.key) ? previous : undefined;
    this.#run = (source && source.#runFrom(options)) ?? this.#firstRun;
    this.#pending = source ? [...source.#controlsUsedWhileWaiting] : [];
    this.#hasReplayedControl = this.#pending.length > 0;
    if (options.isWaiting) this.#controlsUsedWhileWaiting = [...this.#pending];
    this.#persistKey = persist?.key;
    this.#link = options.isWaiting ? undefined : persist?.linkStopwatch(options, clock);
    if (startsPaused)
      this.#pending.push((run, ...rest) => (this.#isRestored ? run : pause(run, ...rest)));
  }

  /** Another record belongs to another task, unless this stopwatch never had a value to count. */
  #mayContinueAs(persistKey: string | undefined): boolean {
    return this.#first.isWaiting || (this.#persistKey ?? persistKey) === persistKey;
  }

  /** The run to continue with under another setting, if only the offset differs. */
  #runFrom(setting: StopwatchSetting): StopwatchRun | undefined {
    const { since, offset, isWaiting } = this.#first;
    if (!isWaiting && since === setting.since && offset !== setting.offset)
      return fromOffset(this.#run, setting);
  }

  /** Whether this engine can serve these options. It is kept while a value is missing. */
  isFor(options: CheckedOptions, { clock, persist }: Context): boolean {
    if (clock !== this.clock || persist?.key !== this.#persistKey) return false;
    if (options.isWaiting) return true;
    const { since, offset, isWaiting } = this.#first;
    return (
      !isWaiting &&
      !this.#hasSinceFromRestart &&
      since === options.since &&
      offset === options.offset
    );
  }

  #isWaiting(options = this.#options): boolean {
    return options.isWaiting && !(this.#hasSinceFromRestart && options.since === null);
  }

  #getStore(): Store<StopwatchSnapshot> {
    return (this.#store ??= createStore(this, this.#options.rate));
  }

  getServerSnapshot(rate = this.#options.rate): StopwatchSnapshot {
    const first = this.#first;
    if (first.isWaiting) return sampleWait(first, rate).snapshot;
    const isStill = first.isHeld || this.#startsPaused;
    return sampleRun(this.#firstRun, this.#serverTime, rate, isStill).snapshot;
  }

  sample(rate: Rate): Sample<StopwatchSnapshot> {
    if (!this.#changedAt) return { snapshot: this.getServerSnapshot(rate) };
    if (this.#isWaiting()) return sampleWait(this.#options, rate);
    // With no rate, the value changes only when the run does.
    const time = rate ? timeOn(this.clock) : this.#changedAt;
    return sampleRun(this.#run, time, rate, this.#holders.size > 0);
  }

  preview(options: CheckedOptions, rate: Rate): StopwatchSnapshot {
    if (this.#isWaiting(options)) return sampleWait(options, rate).snapshot;
    if (isSame(options, this.#options) && !this.#pending.length) return this.read(rate);
    const time = timeOn(this.clock);
    const isHeld = this.#holders.wouldHold(this, options.isHeld);
    const changes = [...this.#pending, ...this.#changesFor(options, isHeld)];
    const run = changes.reduce((run, change) => change(run, time, this.#first), this.#run);
    return sampleRun(run, time, rate, isHeld).snapshot;
  }

  #changesFor(options: CheckedOptions, isHeld: boolean): Change[] {
    const starts = options.autoStart && !this.#options.autoStart;
    return [...(starts ? [begin] : []), ...(this.#holders.size && !isHeld ? [release] : [])];
  }

  /** Replaces the server's run with the real one, stored or new. */
  open(): this {
    this.#load(timeOn(this.clock));
    return this;
  }

  /**
   * The record is not used while a value is missing, before the clock has synced or after
   * `dispose`.
   */
  #linkAt(time: Time): Link<StoredStopwatch> | undefined {
    if (time.isTrusted && !this.#options.isWaiting && this.#phase !== 'disposed') return this.#link;
  }

  #load(time: Time): void {
    if (!this.#changedAt?.isTrusted) this.#changedAt = time;
    const stored = this.#linkAt(time)?.load();
    if (!stored) return;
    // A hold from an earlier visit continues only if this visit has one too.
    this.#run = stored.isRestored && !this.#holders.size ? release(stored.run) : stored.run;
    this.#isRestored = true;
    this.#changedAt = time;
  }

  #apply(change: Change, time: Time): void {
    const own = this.#run;
    const run = change(own, time, this.#first);
    const staysIdle = run.status === 'idle' && own.status === 'idle' && run.elapsed === own.elapsed;
    if (run === own || staysIdle) return;
    this.#changedAt = time;
    this.#run = run;
  }

  #settle(...changes: Change[]): void {
    const time = timeOn(this.clock);
    const canChange = (): boolean => time.isTrusted || !needsDate(this.#run);
    this.#load(time);
    if (this.#hasReplayedControl && this.#pending.length) this.#linkAt(time)?.touch();
    this.#pending.push(...changes);
    while (this.#pending.length && canChange()) this.#apply(this.#pending.shift()!, time);
    this.#apply(anchor, time);
    if (this.#holders.size && canChange()) this.#apply(hold, time);
    this.#linkAt(time)?.save({ run: this.#run });
    this.publish();
  }

  #control(change: Change): void {
    const time = timeOn(this.clock);
    // A `since` that arrives after a restart wins over it, so the restart is replayed as a plain
    // start.
    if (this.#options.isWaiting && change !== lap)
      this.#controlsUsedWhileWaiting.push(...(change === restart ? [reset, start] : [change]));
    if (change === restart || change === reset)
      this.#hasSinceFromRestart = change === restart && this.#options.since === null;
    this.#load(time);
    if (change(this.#run, time, this.#first) !== this.#run) this.#link?.touch();
    this.#settle(change);
  }

  /** A stored run wins over an option, but not over a control. */
  setOptions(options: CheckedOptions): void {
    const last = this.#options;
    const changes = this.#changesFor(options, this.#holders.wouldHold(this, options.isHeld));
    this.#options = options;
    this.#holders.update(this, options.isHeld);
    if (options.rate !== last.rate) this.#store = undefined;
    if (!options.isWaiting) this.#controlsUsedWhileWaiting = [];
    // A first hold must stop the count from a `since` now, even in a hidden `<Activity>`.
    const isNew = !isSame(options, last) || (options.isHeld && needsDate(this.#run));
    if (isNew && this.#changedAt) this.#settle(...changes);
  }

  /** The stopwatch is paused while it has any holder. */
  setHold(holder: object, isHeld: boolean): void {
    if (this.#holders.update(holder, isHeld) && this.#changedAt)
      this.#settle(...(isHeld ? [] : [release]));
  }

  /** If the owner is gone too, as when a page is left, the stored run stays held. */
  dropHold(holder: object): void {
    if (this.#phase === 'connected') this.setHold(holder, false);
    else this.#holders.delete(holder);
  }

  connect(): Unsubscribe {
    this.#phase = 'connected';
    const settle = (): void => this.#settle();
    const stopFollowing = this.#link?.subscribe(settle);
    const stopWaking = this.clock.isProvisional ? this.clock.onWake(settle) : undefined;
    // A follower that held it may have been removed meanwhile.
    this.#settle(...(this.#run.isHeld && !this.#holders.size ? [release] : []));
    return () => {
      this.#phase = 'disconnected';
      stopFollowing?.();
      stopWaking?.();
    };
  }

  dispose(): void {
    this.#phase = 'disposed';
  }
}

/** The engine behind a timer, unless an app has written that timer itself. */
export const engineOf = (timer: StopwatchTimer): StopwatchEngine | undefined =>
  (timer.read as { stopwatch?: StopwatchEngine } | undefined)?.stopwatch;
