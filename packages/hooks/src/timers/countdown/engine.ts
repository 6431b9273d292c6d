import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { attempt, emit, listen, type Listeners } from '../../clock/internal/emitter.js';
import { waitOrWake } from '../../clock/internal/wait-or-wake.js';
import { toMs, type Duration } from '../../time/duration.js';
import { isLocalTime, toEpochMs } from '../../time/instant.js';
import { createLive, createStore } from '../internal/live.js';
import { toRate } from '../internal/rate.js';
import {
  isDue,
  isOpen,
  planRun,
  remainingOf,
  restartLength,
  runOfLength,
  type Run,
} from './run.js';
import { sampleRun } from './sample.js';
import type { Completion, CountdownOptions, CountdownTimer } from './types.js';

/** `connect` lets the countdown hold timers and complete. Time passes whether or not it does. */
export type CountdownEngine = [timer: CountdownTimer, connect: () => Unsubscribe];

/**
 * Makes a countdown without reading the clock or arming anything, so that a render may do it.
 * @param getOptions Gives the options that may change in the middle of a run.
 */
export function createEngine(
  options: CountdownOptions,
  clock: Clock,
  getOptions = () => options,
): CountdownEngine {
  const { to, serverNow } = options;
  const link = options.persist?.linkCountdown(options, clock);
  const interval = toRate(options.interval);
  const changes: Listeners = new Set();
  const completions: Listeners<Completion> = new Set();
  /** The listeners that know of the latest completion. */
  let told: Listeners<Completion> | undefined;
  let run: Run;
  let fullLength: number;
  let isConnected: boolean;
  let isLogged: boolean;
  /** Whether the end has come, or would come, with nothing connected to see it. */
  let wasExpired = true;
  let disarm: Unsubscribe | undefined;

  /** The exact time left. The run is planned at first use, or once the clock knows the date. */
  function getLeft(): number {
    if (!run?.isReady && !run?.error) {
      run = planRun(options, clock.isProvisional ? undefined : clock.now(), run?.status);
      fullLength = run.duration;
      run = link?.load(run) ?? run;
    }
    const left = remainingOf(run, clock);
    return clock.isProvisional ? Math.max(1, left) : left;
  }

  /** Anchors the run, completes it if it is due, and waits for whatever comes next. */
  function settle(): void {
    disarm?.();
    // Another tab may have changed the run, so that is looked up before anything completes.
    if (run) run = link?.load(run) ?? run;
    const left = getLeft();
    const isRunning = run.status === 'running' && run.isReady;
    const isCompleting = isConnected && isDue(run, left);
    if (left > 0 && run.isReady) wasExpired = false;
    if (isRunning) run.end ??= clock[run.base]() + run.remaining;
    if (run.error && !isLogged) {
      isLogged = true;
      console.error(run.error);
    }

    if (isCompleting) {
      run = { ...run, status: 'completed', remaining: left };
      told = new Set(completions);
    } else if (isConnected && (isRunning || clock.isProvisional)) {
      disarm = waitOrWake(clock, isRunning ? left : undefined, settle);
    }
    link?.save(run);
    emit(changes);
    if (isCompleting) emit(completions, { wasExpired });
  }

  /** Makes a control from a function that gives the next run, or `false` to leave it as it is. */
  const control =
    (change: (left: number, argument?: Duration) => Run | false) =>
    (argument?: Duration): void => {
      run = change(getLeft(), argument) || run;
      settle();
    };

  const resume = (): Run | false => run.status === 'paused' && { ...run, status: 'running' };

  const live = createLive(clock, changes, (rate) => {
    const left = getLeft();
    return sampleRun(run, left, rate, getOptions().overtime);
  });

  const timer: CountdownTimer = {
    ...live,
    ...createStore(live, interval),
    clock,
    interval,
    getRemaining: () => live.read(1).remaining,
    getServerSnapshot(rate = interval) {
      // Text with no zone may mean one instant on the server and another in the browser.
      const isKnown = serverNow != null && ![to, serverNow].some(isLocalTime);
      const run = planRun(options, isKnown ? toEpochMs(serverNow, 'serverNow') : undefined);
      return sampleRun(run, run.remaining, rate, options.overtime)[0];
    },
    onComplete(listener) {
      const stop = listen(completions, listener);
      if (told && run.status === 'completed' && !told.has(listener)) {
        told.add(listener);
        attempt(listener, { wasExpired: true });
      }
      return stop;
    },

    // An end time is planned again when it starts, because time has passed since it was shown.
    start: control(() =>
      run.status === 'idle'
        ? { ...run, status: 'running', isReady: run.isReady && to == null }
        : resume(),
    ),
    pause: control(
      (left) =>
        run.status === 'running' && { ...run, status: 'paused', remaining: left, end: undefined },
    ),
    resume: control(resume),
    reset: control(() => run.isReady && runOfLength('idle', fullLength)),
    restart: control((_left, duration) => {
      const length = restartLength(duration, fullLength);
      // Restarting an empty run from `onComplete` would never end.
      return (length > 0 || isOpen(run)) && runOfLength('running', length);
    }),
    extend: control((left, delta) => {
      const ms = Math.max(toMs(delta!, 'delta'), -left);
      const end = run.end === undefined ? run.end : run.end + ms;
      return isOpen(run) && { ...run, duration: run.duration + ms, remaining: left + ms, end };
    }),
  };

  function connect(): Unsubscribe {
    isConnected = true;
    const unlink = link?.subscribe(settle);
    settle();
    return () => {
      isConnected = false;
      wasExpired ||= getLeft() > 0;
      disarm?.();
      unlink?.();
    };
  }

  return [timer, connect];
}
