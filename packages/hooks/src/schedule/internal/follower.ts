import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { report } from '../../clock/internal/emitter.js';
import { deviceOffsetAt } from '../../time/internal/zone.js';
import type { Deliver, Engine } from '../../timers/internal/engine.js';
import { batch, enqueue } from '../../timers/internal/event-queue.js';
import { LiveValue, type Sample } from '../../timers/internal/live.js';
import { atTime } from './at-time.js';
import { nextTime, type Schedule } from '../schedule.js';

export interface Upcoming {
  status: 'idle' | 'running' | 'completed' | 'invalid';
  time: number | null;
  error: Error | undefined;
}

const NOTHING_UPCOMING: Upcoming = { status: 'idle', time: null, error: undefined };

interface Options {
  schedule: Schedule | Error | undefined;
}

interface Callbacks {
  onDue: ((time: Date) => unknown) | undefined;
}

/** The next occurrence, and the time from which it was looked for. */
interface Search {
  upcoming: Upcoming;
  from: number;
  /** The device's offset then. A schedule in local time must be asked again in another zone. */
  offset: number;
}

/** Keeps the next occurrence of a schedule, and rolls over when it comes. */
export class Follower extends LiveValue<Upcoming> implements Engine<Options, Callbacks, Upcoming> {
  callbacks: Callbacks = { onDue: undefined };
  #schedule: Options['schedule'];
  #search: Search | undefined;
  /** No occurrence before this time fires, even if the clock is set back. */
  #earliest = -Infinity;
  /** An occurrence that passed in a hidden `<Activity>`, before the schedule was changed. */
  #missed: number | undefined;
  #isConnected = false;
  #isBusy = false;
  #stopWaiting: Unsubscribe | undefined;

  constructor({ schedule }: Options, clock: Clock) {
    super(clock);
    this.#schedule = schedule;
  }

  #findNext(schedule: Options['schedule'], from: number): Upcoming {
    try {
      if (schedule instanceof Error) throw schedule;
      if (!schedule || this.clock.isProvisional) return NOTHING_UPCOMING;
      const time = nextTime(schedule, from);
      return { status: time === null ? 'completed' : 'running', time, error: undefined };
    } catch (error) {
      const known = this.#search?.upcoming.error;
      return {
        status: 'invalid',
        time: null,
        error: known?.message === (error as Error).message ? known : (error as Error),
      };
    }
  }

  #searchFromNow(schedule: Options['schedule']): Search {
    const from = Math.max(this.#earliest, Math.ceil(this.clock.now()));
    return { upcoming: this.#findNext(schedule, from), from, offset: deviceOffsetAt(from) };
  }

  /** A schedule made inline is a new object in each render, and must not lose its place. */
  #searchUnder(schedule: Options['schedule']): Search {
    const last = (this.#search ??= this.#searchFromNow(this.#schedule));
    if (schedule === this.#schedule) return last;
    const { time } = last.upcoming;
    const isSameTime = time !== null && this.#findNext(schedule, last.from).time === time;
    return isSameTime ? last : this.#searchFromNow(schedule);
  }

  sample(): Sample<Upcoming> {
    return { snapshot: this.preview({ schedule: this.#schedule }) };
  }

  getServerSnapshot(): Upcoming {
    return NOTHING_UPCOMING;
  }

  preview({ schedule }: Options): Upcoming {
    return this.#searchUnder(schedule).upcoming;
  }

  /** Skips the occurrences that come while an async callback is still at work. */
  #call(onDue: Callbacks['onDue'], time: number): void {
    const result = this.#isBusy ? undefined : onDue?.(new Date(time));
    if (!(result as Partial<Promise<unknown>> | undefined)?.then) return;
    this.#isBusy = true;
    void Promise.resolve(result)
      .catch(report)
      .then(() => (this.#isBusy = false));
  }

  /** Takes the upcoming occurrence as missed, if its time has passed. */
  #noteIfPassed(): void {
    const time = this.#search?.upcoming.time ?? Infinity;
    if (time >= this.clock.now()) return;
    this.#missed ??= time;
    this.#earliest = time + 1;
  }

  #callForMissed(deliver: Deliver = enqueue): void {
    const time = this.#missed;
    const { onDue } = this.callbacks;
    this.#missed = undefined;
    if (time !== undefined) batch(() => deliver(() => this.#call(onDue, time)));
  }

  #wait(): void {
    this.#stopWaiting?.();
    if (!this.#isConnected) return;
    const { time } = this.preview({ schedule: this.#schedule });
    if (time !== null || this.clock.isProvisional) {
      const stopWaking = this.clock.onWake(() => this.#followZone());
      const stopTimer = atTime(this.clock, time ?? 0, () => this.#rollOver(time));
      this.#stopWaiting = () => {
        stopWaking();
        stopTimer();
      };
    }
    this.publish();
    this.#callForMissed();
  }

  #followZone(): void {
    const { from, offset } = this.#search!;
    if (deviceOffsetAt(from) === offset) return;
    this.#noteIfPassed();
    this.#rollOver(null);
  }

  #rollOver(time: number | null): void {
    if (time !== null) [this.#missed, this.#earliest] = [time, time + 1];
    this.#search = this.#searchFromNow(this.#schedule);
    this.#wait();
  }

  setOptions({ schedule }: Options): void {
    if (schedule === this.#schedule) return;
    const search = this.#searchUnder(schedule);
    if (search !== this.#search) this.#noteIfPassed();
    this.#search = search;
    this.#schedule = schedule;
    this.#wait();
  }

  connect(): Unsubscribe {
    this.#isConnected = true;
    // The last search may have run before a server clock had synced.
    if (this.#search?.upcoming.time === null) this.#search = this.#searchFromNow(this.#schedule);
    this.#wait();
    return () => {
      this.#noteIfPassed();
      if (this.#missed !== undefined) this.#rollOver(null);
      this.#isConnected = false;
      this.#wait();
    };
  }

  dispose(deliver?: Deliver): void {
    this.#noteIfPassed();
    this.#search = { upcoming: NOTHING_UPCOMING, from: 0, offset: 0 };
    if (deliver) this.#callForMissed(deliver);
  }
}
