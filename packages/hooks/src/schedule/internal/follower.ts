import type { Clock, Unsubscribe } from '../../clock/clock.js';
import type { Store } from '../../timers/internal/store.js';
import { createState } from '../../timers/internal/state.js';
import { atTime } from './at-time.js';
import { cron, type CronOptions } from '../cron.js';
import { krontab, type KrontabOptions } from '../krontab.js';
import { nextTime, type Schedule } from '../schedule.js';

/** A schedule, or text with its syntax named. `null` and `undefined` are no schedule yet. */
export type ScheduleInput =
  | Schedule
  | ({ cron: string } & CronOptions)
  | ({ krontab: string } & KrontabOptions)
  | null
  | undefined;

export interface Upcoming {
  status: 'idle' | 'running' | 'completed' | 'invalid';
  time: number | null;
  error: Error | undefined;
}

export const NOTHING_UPCOMING: Upcoming = { status: 'idle', time: null, error: undefined };

export function toSchedule(input: NonNullable<ScheduleInput>): Schedule {
  if (typeof input !== 'object') {
    throw new TypeError(
      `tminus: the schedule "${String(input).slice(0, 60)}" does not name its syntax: use { cron: text } or { krontab: text }`,
    );
  }
  if ('next' in input) return input;
  return 'cron' in input ? cron(input.cron, input) : krontab(input.krontab, input);
}

export interface Follower extends Store<Upcoming> {
  /** Follows a schedule until the returned function is called. Another may then take its place. */
  follow(schedule: Schedule | Error | undefined): Unsubscribe;
}

/** Keeps the next occurrence of a schedule, and rolls over when it comes. */
export function createFollower(
  first: Schedule | Error | undefined,
  clock: Clock,
  onDue: (time: Date) => void,
): Follower {
  const state = createState(NOTHING_UPCOMING);
  /** The time from which the upcoming occurrence was looked for. */
  let cursor: number | undefined;
  let earliest = -Infinity;
  let isFollowed = false;

  function look(schedule: Schedule | Error | undefined, from: number): Upcoming {
    try {
      if (schedule instanceof Error) throw schedule;
      if (!schedule || clock.isProvisional) return NOTHING_UPCOMING;
      const time = nextTime(schedule, from);
      return { status: time === null ? 'completed' : 'running', time, error: undefined };
    } catch (error) {
      const known = state.getSnapshot().error;
      return {
        status: 'invalid',
        time: null,
        error: known?.message === (error as Error).message ? known : (error as Error),
      };
    }
  }

  function lookFromNow(schedule: Schedule | Error | undefined): Upcoming {
    cursor = Math.max(earliest, Math.ceil(clock.now()));
    return look(schedule, cursor);
  }

  let initial: Upcoming | undefined;
  const getSnapshot = (): Upcoming =>
    isFollowed ? state.getSnapshot() : (initial ??= lookFromNow(first));

  return {
    getSnapshot,
    subscribe: state.subscribe,
    follow(schedule) {
      let stop: Unsubscribe | undefined;

      function waitFor(upcoming: Upcoming): void {
        const { time } = upcoming;
        if (time !== null || clock.isProvisional) {
          stop = atTime(clock, time ?? 0, () => {
            if (time !== null) earliest = time + 1;
            waitFor(lookFromNow(schedule));
            if (time !== null) onDue(new Date(time));
          });
        }
        state.set(upcoming);
      }

      // A schedule made inline is a new object in each render, and must not lose its place.
      const before = getSnapshot();
      isFollowed = true;
      waitFor(
        look(schedule, cursor!).time === before.time && before.time !== null
          ? before
          : lookFromNow(schedule),
      );
      return () => stop?.();
    },
  };
}
