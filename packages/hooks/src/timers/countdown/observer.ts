import type { Unsubscribe } from '../../clock/clock.js';
import { toServerTime } from '../../time/instant.js';
import { logOnce, type ErrorLog } from '../../time/internal/log-once.js';
import { batch, duringCommit, enqueue } from '../internal/event-queue.js';
import { isSameEnd, isSamePast } from '../internal/inline-time.js';
import { LoopBrake } from '../internal/loop-brake.js';
import type { Rate } from '../internal/rate.js';
import { baseOf, type CountdownBase } from './base.js';
import { CountdownEngine } from './engine.js';
import type { CountdownEvent, Subscriber } from './events.js';
import type { FiredCallbacks } from './fired-callbacks.js';
import { milestoneOf, trackMilestones, type MilestoneTracker } from './milestones.js';
import type { CheckedOptions, RawOptions } from './options.js';
import type { Setting } from './setting.js';
import type { Completion, CountdownSnapshot, CountdownStatus, CountdownTimer } from './types.js';

/** The state of a component that is kept when its observer is replaced. */
export interface ComponentState extends ErrorLog {
  /** The observer of the latest commit, or else of the first render. */
  observer?: CountdownObserver;
  /** The status that was last reported to `onStatusChange`. */
  status?: CountdownStatus;
  /** Whether any `to` was in the future when it was read. */
  hasBeenAhead?: boolean;
  /** The completions of countdowns that were replaced in a hidden `<Activity>`. */
  missed?: (() => void)[];
}

/** What a component has on screen. */
export interface Shown {
  snapshot: CountdownSnapshot;
  milestone: number | null;
  /** Identifies the run in which `milestone` was reached. */
  fired?: FiredCallbacks;
}

/** @param isHydrating Whether this is the first change from what the server showed. */
type Render = (isHydrating: boolean) => void;

/**
 * Connects a component to one countdown, its own or a shared one. It passes changed options to the
 * engine, and turns the engine's events into callbacks. Each countdown gets a new observer, so the
 * end of an old run never calls the `onComplete` of a new one.
 */
export class CountdownObserver implements Subscriber {
  /** Its own engine, or the `timer` that it follows. */
  readonly countdown: CountdownTimer;
  readonly engine: CountdownEngine | undefined;
  options: CheckedOptions;
  /** The latest options as the app wrote them, with their callbacks. */
  rawOptions: RawOptions;
  /** Cached, so that every render between two changes sees the same object. */
  #shown: Shown;
  /** Missing for a timer that an app has implemented itself, which has no events and no holds. */
  readonly #base: CountdownBase | undefined;
  readonly #componentState: ComponentState;
  #milestones: MilestoneTracker | undefined;
  /** The value that the next tick is compared with. */
  #lastTick: CountdownSnapshot | undefined;
  #onComplete: ((completion: Completion) => void) | undefined;
  #stopsFollowing: Unsubscribe[] | undefined;
  #stopRendering: Unsubscribe | undefined;
  #stopTicking: Unsubscribe | undefined;
  #render: Render | undefined;
  /** Only a follower can be rendered by its own commit. */
  readonly #brake: LoopBrake | undefined;
  /** When its setting was read. Hydration reads no clock, so it is then the time of the commit. */
  #createdAt: number | undefined;
  #isHydrating: boolean;
  #isCommitted = false;
  #isConnected = false;
  #hasConnected = false;

  constructor(
    options: CheckedOptions,
    rawOptions: RawOptions,
    isHydrating: boolean,
    componentState: ComponentState = {},
  ) {
    const { timer, isHeld } = options;
    if (!timer) {
      const serverNow = toServerTime(
        rawOptions.serverNow,
        rawOptions,
        rawOptions.to,
        rawOptions.since,
      );
      this.engine = new CountdownEngine(options, serverNow, isHeld && this);
      if (!isHydrating) this.engine.open(componentState.observer?.engine);
      if (!isHydrating) this.#createdAt = options.clock.now();
    } else {
      this.#brake = new LoopBrake();
    }
    this.countdown = timer ?? this.engine!;
    this.#base = baseOf(this.countdown);
    this.options = options;
    this.rawOptions = rawOptions;
    this.#isHydrating = isHydrating;
    this.#shown = this.#show(options);
    this.#componentState = componentState;
    componentState.status ??= this.#shown.snapshot.status;
  }

  /** The countdown as a plain object, for the app. */
  get timer(): CountdownTimer {
    return this.countdown === this.#base ? this.#base.timer : this.countdown;
  }

  /** Whether a setting is its own, worked out from the clock again now that the end has passed. */
  isRecomputedAs({ to, duration, remaining }: Setting): boolean {
    const { setting: own, runId, clock } = this.options;
    const readAt = this.#createdAt;
    if (readAt === undefined || runId != null || (remaining ?? own.remaining) != null) return false;
    const now = clock.now();
    if (to != null && own.to != null)
      return isSamePast(
        { value: own.to, readAt },
        { value: to, readAt: now },
        this.#componentState.hasBeenAhead,
      );
    const areLengths = (to ?? own.to) == null && duration != null && own.duration != null;
    // A run that was made in a hidden `<Activity>` has not begun, so it does not end at that time.
    return areLengths && this.#hasConnected && isSameEnd(duration, readAt + own.duration! - now);
  }

  /** What a render with these options shows. Changes nothing, since React may drop that render. */
  shownFor(options: CheckedOptions): Shown {
    return options === this.options ? this.#shown : this.#show(options);
  }

  #show(options: CheckedOptions): Shown {
    const { renderRate, milestones } = options;
    const read = (rate: Rate): CountdownSnapshot => {
      if (this.engine && options !== this.options) return this.engine.preview(options, this, rate);
      return this.countdown[this.#isHydrating ? 'getServerSnapshot' : 'read'](rate);
    };
    const snapshot = read(renderRate);
    return milestones.length
      ? { snapshot, ...this.#findMilestone(milestones, read(1)) }
      : { snapshot, milestone: null };
  }

  #findMilestone(times: readonly number[], exact: CountdownSnapshot): Omit<Shown, 'snapshot'> {
    const fired = this.#isHydrating || !exact.isReady ? undefined : this.#base?.fired;
    const last = fired && (fired === this.#shown?.fired ? this.#shown : fired).milestone;
    return { milestone: milestoneOf(times, exact, last), fired };
  }

  /** Applies what differs in the options of a commit. */
  setOptions(options: CheckedOptions, rawOptions: RawOptions, shown: Shown): void {
    const last = this.options;
    this.#brake?.noteCommit();
    if (this.engine) this.#createdAt ??= options.clock.now();
    this.#componentState.hasBeenAhead ||= options.setting.to! > this.#createdAt!;
    if (options === last && this.#isCommitted) {
      this.rawOptions = rawOptions;
      return;
    }
    this.#isCommitted = true;
    duringCommit(() => {
      // Fire overdue milestones before the new options apply, or a new one that has passed would fire.
      this.#base?.catchUp();
      if (this.#isConnected) this.#updateMilestones();
      this.unwatch();
      this.options = options;
      this.rawOptions = rawOptions;
      this.#shown = shown;
      this.#base?.setHold(this, options.isHeld);
      this.engine?.setOptions(options);
      if (options.setting !== last.setting && !options.renderRate) {
        // Time has passed since the render. That alone must not cause another render, which could
        // bring yet another value and so loop.
        const snapshot = this.countdown.read(null);
        if (
          snapshot.status === shown.snapshot.status &&
          snapshot.duration === shown.snapshot.duration
        )
          this.#shown = { ...this.#shown, snapshot };
      }
      if (!this.#base && (options.isHeld || last.isHeld))
        enqueue(() => this.countdown[options.isHeld ? 'pause' : 'resume']());
      if (options.rate === last.rate) return;
      this.#lastTick = undefined;
      // The render read the `timer` before it had its new interval.
      enqueue(() => this.#render?.(false));
    });
  }

  /** Drops its hold on a shared countdown. */
  release(): void {
    this.#isCommitted = false;
    if (!this.engine) this.#base?.dropHold(this);
  }

  /** Leaves the completions that it missed while hidden to the observer that replaces it. */
  handOver(): void {
    if (this.#isConnected) return;
    duringCommit(() => {
      for (const completion of this.engine?.takeCompletions() ?? [])
        (this.#componentState.missed ??= []).push(() => this.rawOptions.onComplete?.(completion));
    });
  }

  /** Lets the countdown hold timers and call back, starting with what has been missed. */
  connect(render?: Render): void {
    batch(() => {
      this.#componentState.missed?.splice(0).forEach(enqueue);
      this.#isConnected = this.#hasConnected = true;
      this.#render = render;
      if (this.#base) this.#base.listen(this, !!this.engine);
      else this.#followForeignTimer();
      this.engine?.connect();
      this.#refresh();
    });
  }

  /**
   * A timer that an app has implemented itself has no events, so they are derived from its values.
   */
  #followForeignTimer(): void {
    this.#onComplete ??= (completion) => {
      this.#refresh();
      batch(() => this.notify({ type: 'complete', completion }));
    };
    this.#stopsFollowing = [
      this.countdown.watch(null, () => this.#refresh()),
      this.countdown.onComplete(this.#onComplete),
    ];
  }

  disconnect(): void {
    this.#base?.unlisten(this);
    for (const stop of this.#stopsFollowing ?? []) stop();
    this.engine?.disconnect();
    this.#milestones?.stop();
    this.#isConnected = false;
  }

  /** Starts the renders and the `onTick` calls. They run until the options change. */
  watch(): void {
    const { countdown } = this;
    const { rate, renderRate, hasOnTick, milestones } = this.options;
    batch(() => {
      this.#logError();
      if (this.#render)
        this.#stopRendering = countdown.watch(
          renderRate,
          this.#update.bind(this),
          this.#shown.snapshot,
        );
      if (hasOnTick) this.#stopTicking = countdown.watch(rate, () => this.#refresh());
      if (hasOnTick || milestones.length) this.#refresh();
      this.#isHydrating = false;
    });
  }

  unwatch(): void {
    this.#brake?.stop();
    this.#stopRendering?.();
    this.#stopTicking?.();
  }

  #update(snapshot: CountdownSnapshot): void {
    this.#shown = { ...this.#shown, snapshot };
    this.#logError();
    const render = (): void => this.#render!(this.#isHydrating);
    if (this.#brake) this.#brake.render(render, this.countdown);
    else render();
  }

  #logError(): void {
    // A shared countdown has logged its own error.
    logOnce(
      this.#componentState,
      (this.engine && this.#shown.snapshot.error) ?? this.options.error,
    );
  }

  notify(event: CountdownEvent): void {
    // Read now, so that an overdue end calls the callback from before the commit that found it.
    const { onComplete } = this.rawOptions;
    if (event.type === 'elapse') this.#updateMilestones(event.left);
    else if (event.type === 'change') this.#fireStatusAndTick();
    else enqueue(() => onComplete?.(event.completion));
  }

  /** Fires the callbacks that are due only because time has passed. */
  #refresh(): void {
    batch(() => {
      this.#updateMilestones();
      this.#fireStatusAndTick();
    });
  }

  #updateMilestones(left?: number): void {
    const { milestones } = this.options;
    if (milestones.length)
      this.#milestones ??= trackMilestones(this.countdown, this.#base, () =>
        this.#updateMilestones(),
      );
    if (!this.#milestones) return;
    const passed = this.#milestones.update(
      milestones,
      this.#componentState.status === 'completed',
      left,
    );
    const { onMilestone } = this.rawOptions;
    // Skipped if `onMilestone` has been removed by the time this job runs, as by `dispose`.
    if (passed !== undefined) enqueue(() => this.rawOptions.onMilestone && onMilestone?.(passed));

    const { milestone } = this.#shown;
    this.#shown = { ...this.#shown, ...this.#findMilestone(milestones, this.countdown.read(1)) };
    if (this.#shown.milestone === milestone) return;
    const isHydrating = this.#isHydrating;
    enqueue(() => this.#render?.(isHydrating));
  }

  #fireStatusAndTick(): void {
    const { rate, hasOnTick, isHeld } = this.options;
    const snapshot = this.countdown.read(rate);
    const { status, remaining, duration } = snapshot;
    const previous = this.#componentState.status!;
    const last = this.#lastTick;
    this.#componentState.status = status;
    this.#lastTick = hasOnTick ? snapshot : undefined;
    if (status !== previous) enqueue(() => this.rawOptions.onStatusChange?.(status, previous));
    // A tick is time running down, as opposed to a start, a reset or an extension.
    if (hasOnTick && last && remaining < last.remaining && duration === last.duration)
      enqueue(() => this.rawOptions.onTick?.(snapshot));
    if (isHeld && !this.#base && status === 'running') this.countdown.pause();
  }
}
