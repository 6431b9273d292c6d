import type { Clock } from '../../clock/clock.js';
import { toMs } from '../../time/duration.js';
import { toEpochMs } from '../../time/instant.js';
import { isOpen, planRun, remainingOf, type Run } from '../countdown/run.js';
import type { CountdownOptions, CountdownStatus } from '../countdown/types.js';
import { isNumber, type Codec } from './link.js';

const STATUSES: unknown[] = ['idle', 'running', 'paused', 'completed'];

/** What the countdown was set to. A record is restored only into a countdown that is set the same. */
function settingOf(
  options: CountdownOptions,
): { to: number | null; duration: number | null } | undefined {
  if (planRun(options).error) return;
  const { to, duration } = options;
  return {
    to: to == null ? null : toEpochMs(to),
    duration: duration == null ? null : toMs(duration),
  };
}

export function countdownCodec(options: CountdownOptions, clock: Clock): Codec<Run> {
  const setting = settingOf(options);
  /** Another tab has stored the completion that this one is about to report. */
  let isCompletionStored = false;

  return {
    encode(run) {
      const isRepeat = isCompletionStored && run.status === 'completed';
      isCompletionStored = false;
      if (!setting || !run.isReady || isRepeat) return;
      const remaining = remainingOf(run, clock);
      const followsWallClock = run.base === 'now';
      const endsAt =
        run.end === undefined
          ? null
          : followsWallClock
            ? run.end
            : Math.ceil(clock.now() + remaining);
      return {
        kind: 'countdown',
        setting,
        status: run.status,
        duration: run.duration,
        remaining,
        endsAt,
        followsWallClock,
      };
    },

    decode({ kind, status, duration, remaining, endsAt, followsWallClock, ...record }, live) {
      const stored = Object(record.setting) as Record<string, unknown>;
      if (
        kind !== 'countdown' ||
        !setting ||
        stored.to !== setting.to ||
        stored.duration !== setting.duration
      )
        return;
      if (!STATUSES.includes(status) || !isNumber(duration) || duration < 0 || !isNumber(remaining))
        return;
      if (!isNumber(endsAt) && (endsAt !== null || status === 'running')) return;

      const base = followsWallClock ? 'now' : 'steady';
      const run: Run = {
        status: status as CountdownStatus,
        duration,
        remaining,
        base,
        isReady: true,
      };
      if (endsAt !== null && (status === 'running' || status === 'completed')) {
        // Setting the device clock back while the page was closed cannot add to a duration.
        run.remaining = Math.min(endsAt - clock.now(), followsWallClock ? Infinity : remaining);
        run.end = followsWallClock ? endsAt : clock.steady() + run.remaining;
      }

      // A run that was under way here ends here too, so that this tab's `onComplete` is called.
      isCompletionStored =
        status === 'completed' && !!live && isOpen(live) && live.status !== 'idle';
      if (!isCompletionStored) return run;
      const late = Math.min(0, run.remaining);
      return { ...run, status: 'running', remaining: late, end: clock[base]() + late };
    },
  };
}
