import { toCount } from '../time/internal/bad-value.js';
import { toPeriod, type Duration } from '../time/duration.js';
import type { Instant } from '../time/instant.js';
import { EARLIEST_LIKELY_MS } from '../time/internal/plausible.js';
import { MINUTE, SECOND } from '../time/units.js';
import type { Clock, Timer, Unsubscribe } from './clock.js';
import { createClock } from './create-clock.js';
import { emit, listen, type Listeners } from './internal/emitter.js';
import { isPageHidden } from './internal/page.js';
import { JUMP_TOLERANCE_MS, systemClock } from './system-clock.js';
import { createUrlReader } from './internal/time-from-url.js';
import type { Estimate } from './internal/time-estimate.js';
import { readingOf } from './internal/time-reading.js';
import { estimateShift, type ReadTime } from './internal/time-sync.js';

/** Give one of `url` and `fetchTime`. */
export interface ServerClockOptions {
  /** Answers with a millisecond timestamp in its body, or else has a `Date` header. */
  url?: string | URL | undefined;
  /** Gets the server's time in any other way. */
  fetchTime?: ((signal: AbortSignal) => Instant | PromiseLike<Instant>) | undefined;
  /**
   * The requests in one sync.
   * @default 5
   */
  samples?: number | undefined;
  /**
   * How long one sync may take, and so the longest that a countdown waits for the first.
   * @default 5 seconds
   */
  timeout?: Duration | undefined;
}

export type ServerClockStatus = 'idle' | 'syncing' | 'synced' | 'failed';

export interface ServerClock extends Clock {
  /** Milliseconds by which the server is ahead of the device. */
  readonly offset: number;
  /** The most that `now()` was off by at the last sync. It is `Infinity` while that is unknown. */
  readonly uncertainty: number;
  readonly status: ServerClockStatus;
  /** Why the status is `'failed'`. */
  readonly error: unknown;
  /** Syncs now, or joins the sync under way. It never rejects: read `status`. */
  sync(): Promise<void>;
  /** Calls back when a sync starts or ends. */
  subscribe(listener: () => void): Unsubscribe;
}

function toReader({ url, fetchTime }: ServerClockOptions, samples: number, base: Clock): ReadTime {
  if (url && !fetchTime) return createUrlReader(url, samples, base);
  if (url || !fetchTime)
    throw new TypeError('tminus: a server clock needs exactly one of url and fetchTime');
  return async (signal) => {
    const earliest = base.now() < EARLIEST_LIKELY_MS ? -Infinity : undefined;
    const reading = readingOf(await fetchTime(signal), 'the result of fetchTime', earliest);
    return { readings: new Map([['fetchTime', reading]]) };
  };
}

/**
 * A clock that tells the server's time, whatever the device clock says. It makes no request until
 * it is first used, so it can be made at the top of a module that a server also loads.
 */
export function createServerClock(
  options: ServerClockOptions,
  base: Clock = systemClock,
): ServerClock {
  const samples = toCount(options.samples ?? 5, 'samples');
  const read = toReader(options, samples, base);
  const timeout = toPeriod(options.timeout ?? 5 * SECOND, 'timeout');
  const listeners: Listeners = new Set();
  let status: ServerClockStatus = 'idle';
  let error: unknown;
  let estimate: Estimate | undefined;
  let syncing: Promise<void> | undefined;
  let failures = 0;
  let retry: Timer | undefined;
  /** Wakes the clock's users, and is set only while it has any. */
  let wakeUsers: (() => void) | undefined;

  // The skew is the device's wall clock less its monotonic one. Sleep and setting the clock move it.
  const getSkew = (): number => base.now() - base.monotonic();
  let seenSkew = 0;
  let settledSkew = 0;
  let slept = 0;

  /** Starts a sync at first use, and whenever the device clock has jumped. */
  function watchDevice(): void {
    const skew = getSkew();
    if (status === 'idle' || Math.abs(skew - seenSkew) > JUMP_TOLERANCE_MS) void sync();
    seenSkew = skew;
  }

  function armRetry(): void {
    retry?.cancel();
    if (status !== 'failed' || !wakeUsers) return;
    retry = base.setTimer(Math.min(SECOND * 2 ** (failures - 1), MINUTE), () => void sync());
  }

  /** Decides how much of a forward jump was sleep. Without an answer, all of it is taken to be. */
  function settle(measured?: Estimate): void {
    const skew = getSkew();
    const jump = skew - settledSkew > JUMP_TOLERANCE_MS ? skew - settledSkew : 0;
    let sleep = jump;
    if (measured && estimate && estimate.uncertainty < Infinity) {
      const gain = measured.shift - estimate.shift;
      sleep = gain > measured.uncertainty + estimate.uncertainty ? Math.min(jump, gain) : 0;
    }
    slept += Math.round(sleep);
    estimate = measured ?? {
      shift: estimate ? estimate.shift + jump : skew,
      uncertainty: estimate && !jump ? estimate.uncertainty : Infinity,
    };
    seenSkew = settledSkew = skew;
    failures = measured ? 0 : failures + 1;
    status = measured ? 'synced' : 'failed';
    syncing = undefined;
    armRetry();
    wakeUsers?.();
    emit(listeners);
  }

  function sync(): Promise<void> {
    if (syncing) return syncing;
    if (status === 'idle') seenSkew = settledSkew = getSkew();
    status = 'syncing';
    retry?.cancel();
    // A render may have read the clock, so nothing is requested or announced until it is over.
    syncing = Promise.resolve().then(async () => {
      emit(listeners);
      error = undefined;
      const isResync = !!estimate && estimate.uncertainty < Infinity;
      settle(
        await estimateShift(read, samples, timeout, base, isResync).catch(
          (cause) => void (error = cause),
        ),
      );
    });
    return syncing;
  }

  const clock = createClock({
    now() {
      watchDevice();
      return estimate ? Math.floor(base.monotonic() + estimate.shift) : base.now();
    },
    monotonic: () => base.monotonic(),
    steady() {
      watchDevice();
      return base.monotonic() + slept;
    },
    setHostTimeout: (delay, callback) => base.setTimer(delay, callback).cancel,
    requestFrame: (callback) => base.requestFrame(callback),
    onWake(listener) {
      wakeUsers = listener;
      watchDevice();
      armRetry();
      const stop = base.onWake(() => {
        if (!isPageHidden()) void sync();
        listener();
      });
      return () => {
        wakeUsers = undefined;
        retry?.cancel();
        stop();
      };
    },
  });

  return {
    ...clock,
    isExact: base.isExact,
    sync,
    subscribe: (listener) => listen(listeners, listener),
    get isProvisional() {
      return !estimate;
    },
    get offset() {
      return estimate ? Math.round(estimate.shift - getSkew()) : 0;
    },
    get uncertainty() {
      return estimate?.uncertainty ?? Infinity;
    },
    get status() {
      return status;
    },
    get error() {
      return error;
    },
  };
}
