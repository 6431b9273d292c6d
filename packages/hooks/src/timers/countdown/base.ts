import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { toLength, type Duration } from '../../time/duration.js';
import { LiveValue } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import { createStore, type Store } from '../internal/store.js';
import type { Completion, CountdownSnapshot, CountdownTimer } from './types.js';

/** What a countdown and the step of a sequence have in common: the face that users are given. */
export abstract class CountdownBase extends LiveValue<CountdownSnapshot> implements CountdownTimer {
  #interval: Rate;
  // Most countdowns never need these two, so they are made at first use.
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
  abstract getServerSnapshot(rate?: Rate): CountdownSnapshot;
  abstract onComplete(listener: (completion: Completion) => void): Unsubscribe;

  get interval(): Rate {
    return this.#interval;
  }

  set interval(interval: Rate) {
    if (interval === this.#interval) return;
    this.#interval = interval;
    this.#store = undefined;
    if (this.#timer) Object.assign(this.#timer, { interval });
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
    return (this.#timer ??= {
      clock: this.clock,
      interval: this.#interval,
      start: this.start.bind(this),
      pause: this.pause.bind(this),
      resume: this.resume.bind(this),
      reset: this.reset.bind(this),
      restart: this.restart.bind(this),
      extend: this.extend.bind(this),
      read: this.read.bind(this),
      watch: this.watch.bind(this),
      getRemaining: this.getRemaining.bind(this),
      getSnapshot: this.getSnapshot.bind(this),
      getServerSnapshot: this.getServerSnapshot.bind(this),
      subscribe: this.subscribe.bind(this),
      onComplete: this.onComplete.bind(this),
    });
  }
}

/** The argument of `restart`. `onClick={restart}` passes an event, which is not a duration. */
export const toRestartLength = (duration: Duration | undefined): number | undefined =>
  duration == null || (duration as Partial<Event>).target
    ? undefined
    : toLength(duration, 'duration');
