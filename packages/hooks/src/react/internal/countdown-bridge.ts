import type { Unsubscribe } from '../../clock/clock.js';
import { isTick } from '../../timers/countdown/sample.js';
import type {
  Completion,
  CountdownControls,
  CountdownOptions,
  CountdownSnapshot,
  CountdownTimer,
} from '../../timers/countdown/types.js';
import type { Rate } from '../../timers/internal/rate.js';
import { bind, type Binding } from './binding.js';

/** A hook's timer, and the way to connect it if the hook owns it. */
export type Source = [timer: CountdownTimer, connect?: () => Unsubscribe];

interface Latest extends Pick<CountdownOptions, 'overtime' | 'paused' | 'onTick' | 'onComplete'> {
  timer?: CountdownTimer;
}

/** Functions that keep their identity, and reach the timer and props of the latest commit. */
interface Bridge extends CountdownControls {
  commit(latest: Latest): void;
  getLatest(): Latest;
  /** Subscribing to this also connects the timer, calls the props back and applies `paused`. */
  bindTo(source: Source, rate: Rate, paused?: boolean): Binding<CountdownSnapshot>;
}

/**
 * The part of `useCountdown` that outlives its timers. It stands in for several effects because,
 * with a thousand countdowns on a page, every hook call shows in a profile.
 */
export function createBridge(latest: Latest): Bridge {
  let wasPaused = latest.paused;
  const onComplete = (completion: Completion): void => latest.onComplete?.(completion);

  return {
    commit(next) {
      latest = next;
    },
    getLatest: () => latest,
    start: () => latest.timer?.start(),
    pause: () => latest.timer?.pause(),
    resume: () => latest.timer?.resume(),
    reset: () => latest.timer?.reset(),
    restart: (duration) => latest.timer?.restart(duration),
    extend: (delta) => latest.timer?.extend(delta),

    bindTo([timer, connect], rate, paused) {
      const [subscribe, getSnapshot, getServerSnapshot] = bind(
        timer,
        rate,
        (snapshot, previous) => {
          if (isTick(snapshot, previous)) latest.onTick?.(snapshot);
          if (latest.paused && snapshot.status === 'running') timer.pause();
        },
      );

      return [
        (notify) => {
          const stops = [timer.onComplete(onComplete), connect?.(), subscribe(notify)];
          if (paused) timer.pause();
          else if (wasPaused) timer.resume();
          wasPaused = paused;
          return () => {
            for (const stop of stops) stop?.();
          };
        },
        getSnapshot,
        getServerSnapshot,
      ];
    },
  };
}
