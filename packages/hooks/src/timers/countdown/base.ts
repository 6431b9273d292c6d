import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { toLength, type Duration } from '../../time/duration.js';
import { batch, enqueue } from '../internal/event-queue.js';
import { LiveValue } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import { createStore, type Store } from '../internal/store.js';
import type { CountdownEvent, Subscriber } from './events.js';
import { newFiredCallbacks } from './fired-callbacks.js';
import type { Completion, CountdownSnapshot, CountdownTimer } from './types.js';

/** One subscriber for each `onComplete` listener, so that adding a listener again does not repeat a completion. */
const subscribersByListener = /* @__PURE__ */ new WeakMap<object, Subscriber>();

/** One getter for all timers, which lets them share a hidden class. */
const LIVE_INTERVAL = {
  enumerable: true,
  get(this: CountdownTimer): Rate {
    return baseOf(this)!.interval;
  },
};

/** The interval may change, and the app may have frozen the timer, so it is not a plain field. */
const withLiveInterval = (timer: Omit<CountdownTimer, 'interval'>): CountdownTimer =>
  Object.defineProperty(timer as CountdownTimer, 'interval', LIVE_INTERVAL);

/** What a countdown and the step of a sequence have in common: subscribers, and the public `timer`. */
export abstract class CountdownBase extends LiveValue<CountdownSnapshot> implements CountdownTimer {
  fired = newFiredCallbacks();
  #interval: Rate;
  /** The owner is notified before the followers. */
  #owner: Subscriber | undefined;
  // Most countdowns never need these, so they are made at first use.
  #followers: Set<Subscriber> | undefined;
  #store: Store<CountdownSnapshot> | undefined;
  #timer: CountdownTimer | undefined;

  constructor(clock: Clock, interval: Rate) {
    super(clock);
    this.#interval = interval;
  }

  abstract start(): void;
  abstract pause(): void;
  abstract resume(): void;
  abstract reset(): void;
  abstract restart(duration?: Duration): void;
  abstract extend(delta: Duration): void;
  abstract setRemaining(remaining: Duration): void;
  abstract getServerSnapshot(rate?: Rate): CountdownSnapshot;
  /** The countdown is paused while it has any holder. */
  abstract setHold(holder: object, isHeld: boolean): void;

  /** Releases the hold of a component that has been removed. */
  dropHold(holder: object): void {
    this.setHold(holder, false);
  }

  /**
   * Whether the stored record has yet to be read. It may say that a milestone has already fired.
   */
  abstract get isRestoring(): boolean;

  /** Whether the run has ended, and its completion has yet to be emitted. */
  get isEndPending(): boolean {
    return false;
  }

  noteMilestone(milestone: number): void {
    this.fired.milestone = Math.min(this.fired.milestone, milestone);
  }

  get #subscribers(): Subscriber[] {
    return [...(this.#owner ? [this.#owner] : []), ...(this.#followers ?? [])];
  }

  listen(subscriber: Subscriber, isOwner?: boolean): void {
    this.catchUp();
    if (isOwner) this.#owner = subscriber;
    else (this.#followers ??= new Set()).add(subscriber);
    batch(() => this.#notifyIfMissed(subscriber, true));
  }

  unlisten(subscriber: Subscriber): void {
    this.catchUp();
    if (subscriber === this.#owner) this.#owner = undefined;
    else this.#followers?.delete(subscriber);
  }

  dropFollowers(): void {
    this.#followers = undefined;
  }

  /** A subscriber that missed the completion is told of it once, if the run is still at its end. */
  #notifyIfMissed(subscriber: Subscriber, wasExpired: boolean): void {
    const { hasCompleted, notified } = this.fired;
    if (!hasCompleted || !notified || notified.has(subscriber) || this.getRemaining() > 0) return;
    notified.add(subscriber);
    subscriber.notify({ type: 'elapse' });
    subscriber.notify({ type: 'change' });
    subscriber.notify({ type: 'complete', completion: { wasExpired } });
  }

  onComplete(listener: (completion: Completion) => void): Unsubscribe {
    const subscriber = subscribersByListener.get(listener) ?? {
      notify: (event) => event.type === 'complete' && enqueue(() => listener(event.completion)),
    };
    subscribersByListener.set(listener, subscriber);
    this.listen(subscriber);
    return () => this.unlisten(subscriber);
  }

  protected emit(event: CountdownEvent): void {
    this.#owner?.notify(event);
    for (const follower of this.#followers ?? []) follower.notify(event);
  }

  protected emitCompletion(completion: Completion): void {
    this.fired.notified = new WeakSet(this.#subscribers);
    this.emit({ type: 'complete', completion });
  }

  /**
   * Emits the events of a change in their order: milestones before the end, the new state, the
   * completions, and milestones after the end.
   * @param nextRound If a new round has begun, the time left from which its milestones count.
   */
  protected emitChange(completions: Completion[], nextRound?: number): void {
    this.emit({ type: 'elapse', left: nextRound === undefined ? undefined : 0 });
    this.emit({ type: 'change' });
    for (const completion of completions.splice(0)) this.emitCompletion(completion);
    for (const subscriber of this.#subscribers) this.#notifyIfMissed(subscriber, false);
    if (nextRound !== undefined) {
      this.fired = newFiredCallbacks();
      this.emit({ type: 'elapse', left: nextRound });
    }
    this.emit({ type: 'elapse' });
    this.publish();
  }

  get interval(): Rate {
    return this.#interval;
  }

  set interval(interval: Rate) {
    if (interval === this.#interval) return;
    this.#interval = interval;
    this.#store = undefined;
  }

  getRemaining(): number {
    return this.read(1).remaining;
  }

  getSnapshot(): CountdownSnapshot {
    return this.#getStore().getSnapshot();
  }

  subscribe(listener: () => void): Unsubscribe {
    return this.#getStore().subscribe(listener);
  }

  #getStore(): Store<CountdownSnapshot> {
    return (this.#store ??= createStore(this, this.#interval));
  }

  /** This countdown as a plain object, which can be spread and whose functions work unbound. */
  get timer(): CountdownTimer {
    return (this.#timer ??= withLiveInterval({
      clock: this.clock,
      start: this.start.bind(this),
      pause: this.pause.bind(this),
      resume: this.resume.bind(this),
      reset: this.reset.bind(this),
      restart: this.restart.bind(this),
      extend: this.extend.bind(this),
      setRemaining: this.setRemaining.bind(this),
      // `baseOf` finds the countdown through this property, even if the timer has been spread.
      read: Object.assign(this.read.bind(this), { base: this }),
      watch: this.watch.bind(this),
      getRemaining: this.getRemaining.bind(this),
      getSnapshot: this.getSnapshot.bind(this),
      getServerSnapshot: this.getServerSnapshot.bind(this),
      subscribe: this.subscribe.bind(this),
      onComplete: this.onComplete.bind(this),
    }));
  }
}

/** The countdown behind a timer, unless an app has written that timer itself. */
export function baseOf(timer: CountdownTimer): CountdownBase | undefined {
  const { base = timer } = timer.read as { base?: unknown };
  return base instanceof CountdownBase ? base : undefined;
}

/** The argument of `restart`. `onClick={restart}` passes an event, which is not a duration. */
export const toRestartLength = (duration: Duration | undefined): number | undefined =>
  duration == null || (duration as Partial<Event>).target
    ? undefined
    : toLength(duration, 'duration');
