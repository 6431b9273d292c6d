import type { Timer, Unsubscribe } from '../clock/clock.js';
import { emit, type Listeners } from '../clock/internal/emitter.js';
import { byDueTime } from '../clock/internal/heap.js';
import { onPageWake } from '../clock/internal/page.js';
import { createTimerQueue, type QueuedTimer } from '../clock/internal/timer-queue.js';
import { toLength, toMs, type Duration } from '../time/duration.js';
import { toEpochMs } from '../time/instant.js';
import { HOUR } from '../time/units.js';
import type {
  FakeClock,
  FakeClockOptions,
  FlushTimersOptions,
  PendingTimer,
  RunNextTimerOptions,
} from './fake-clock-types.js';
import { flushMicrotasks, runAsync, runSync, type Steps } from './steps.js';

const FRAME_MS = 16;

const PAINT_SITE = '    by tminus, for the next tick of a hook or a widget';

/** This many timers in a row, each made by another with no time passing, are an endless chain. */
const MAX_CHAIN = 100_000;

/** Makes a clock for tests. An error thrown by a timer is rethrown once the others have fired. */
export function createFakeClock({ now: start = 0 }: FakeClockOptions = {}): FakeClock {
  // Steady time starts where the wall clock does, so that sums on both round alike.
  const origin = toEpochMs(start, 'now');
  let steady = origin;
  let slept = 0;
  let setBack = 0;
  let isElapsing = false;
  let chain = { time: NaN, allowance: 0 };
  let stopWaking: Unsubscribe | undefined;

  const { heap, ...queue } = createTimerQueue(() => steady);
  const wakeListeners: Listeners = new Set();
  const details = new WeakMap<Timer, { duration: number; isPeriodic: boolean; site?: Error }>();
  const steadyAt = (elapsed: number): number => origin + slept + elapsed;

  function track(timer: Timer, duration: Duration, callback: object, isPeriodic: boolean): Timer {
    const site = 'isPaint' in callback ? undefined : new Error();
    details.set(timer, { duration: toMs(duration), isPeriodic, site });
    return timer;
  }

  function describe(timer: QueuedTimer): PendingTimer {
    const { duration, isPeriodic, site } = details.get(timer)!;
    const kind = isPeriodic ? 'Periodic timer' : 'Timer';
    const stack = site ? (site.stack?.replace(/^Error\n/, '') ?? '') : PAINT_SITE;
    const debugString = `${kind} of ${duration} ms, created:\n${stack}`;
    return { duration, isPeriodic, tick: timer.tick, debugString };
  }

  /** Moves time to the next timer, and hands that over to be fired. */
  function* fireNext(limit: number): Steps<boolean> {
    const [timer] = heap;
    if (!timer || timer.due > limit) return false;
    steady = Math.max(steady, timer.due);
    if (chain.time !== steady) chain = { time: steady, allowance: heap.length + MAX_CHAIN };
    if (--chain.allowance < 0) {
      throw new Error(`tminus: timers keep making timers of 0 ms. ${describe(timer).debugString}`);
    }
    yield () => queue.fire(timer);
    return true;
  }

  function* elapse(duration: Duration): Steps<void> {
    const end = clock.elapsed + toLength(duration, 'duration');
    if (isElapsing) {
      throw new Error(
        'tminus: `elapse` was called inside another one. Use `elapseBlocking`, or await the first.',
      );
    }
    isElapsing = true;
    try {
      yield;
      while (yield* fireNext(Math.max(steady, steadyAt(end))));
      steady = Math.max(steady, steadyAt(end));
    } finally {
      isElapsing = false;
    }
  }

  function* runNextTimer({ until }: RunNextTimerOptions = {}): Steps<boolean> {
    yield;
    return yield* fireNext(until === undefined ? Infinity : steadyAt(toMs(until, 'until')));
  }

  function* flushTimers({
    timeout = HOUR,
    flushPeriodicTimers = true,
  }: FlushTimersOptions = {}): Steps<void> {
    const limit = toLength(timeout, 'timeout');
    const end = clock.elapsed + limit;
    const mustFire = (timer: QueuedTimer): boolean =>
      flushPeriodicTimers || timer.due <= steady || !details.get(timer)?.isPeriodic;
    yield;
    while (heap.some(mustFire)) {
      if (yield* fireNext(steadyAt(end))) continue;
      const next = clock.pendingTimers[0]?.debugString;
      throw new Error(`tminus: timers are still pending after the timeout of ${limit} ms. ${next}`);
    }
  }

  function* wake(): Steps<void> {
    while (yield* fireNext(steady));
    emit(wakeListeners);
  }

  function jump(ms: number): void {
    // As on a device, a clock that is set forward cannot be told from sleep.
    const forward = Math.max(0, ms);
    steady += forward;
    slept += forward;
    setBack += forward - ms;
    runSync(wake());
  }

  const clock: FakeClock = {
    isExact: true,
    now: () => steady - setBack,
    setTimer: (delay, callback) => track(queue.setTimer(delay, callback), delay, callback, false),
    setPeriodic: (period, callback) =>
      track(queue.setPeriodic(period, callback), period, callback, true),
    onWake(listener) {
      wakeListeners.add(listener);
      stopWaking ??= onPageWake(() => jump(0));
      return () => {
        wakeListeners.delete(listener);
        if (wakeListeners.size) return;
        stopWaking?.();
        stopWaking = undefined;
      };
    },
    requestFrame: (callback) => clock.setTimer(FRAME_MS, callback).cancel,
    monotonic: () => clock.elapsed,
    steady: () => steady,
    get elapsed() {
      return steady - origin - slept;
    },
    get pendingTimers() {
      return [...heap].sort(byDueTime).map(describe);
    },
    elapse: (duration) => runSync(elapse(duration)),
    elapseAsync: (duration) => runAsync(elapse(duration)),
    runNextTimer: (options) => runSync(runNextTimer(options)),
    runNextTimerAsync: (options) => runAsync(runNextTimer(options)),
    flushTimers: (options) => runSync(flushTimers(options)),
    flushTimersAsync: (options) => runAsync(flushTimers(options)),
    flushMicrotasks,
    elapseBlocking(duration) {
      steady += toLength(duration, 'duration');
    },
    sleep: (duration) => jump(toLength(duration, 'duration')),
    setSystemTime: (instant) => jump(toEpochMs(instant) - clock.now()),
  };
  return clock;
}
