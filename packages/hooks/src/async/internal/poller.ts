import type { Clock, ClockOption, Timer, Unsubscribe } from '../../clock/clock.js';
import { attempt } from '../../clock/internal/emitter.js';
import { isPageHidden, onPageEvents } from '../../clock/internal/page.js';
import { JUMP_TOLERANCE_MS } from '../../clock/system-clock.js';
import type { Duration } from '../../time/duration.js';
import { readPeriod, type Period } from '../../timers/internal/beat.js';
import { isSame } from '../../timers/internal/live.js';
import type { Store } from '../../timers/internal/store.js';
import { createState } from '../../timers/internal/state.js';
import { nextDue, type Timing, type Wait } from './next-poll.js';

export interface PollingOptions<Data> extends ClockOption {
  /** Polling stops after the first reply for which this is false. */
  while?: ((data: Data) => boolean) | undefined;
  /**
   * The wait doubles with each failure in a row, up to this or the interval, whichever is longer.
   * @default 1 minute
   */
  maxBackoff?: Duration | undefined;
  /** @default true */
  pauseWhenHidden?: boolean | undefined;
  onError?: ((error: unknown) => void) | undefined;
}

export interface PollingSnapshot<Data> {
  /** The latest reply. A failure keeps it. */
  readonly data: Data | undefined;
  /** The latest failure. A reply clears it. */
  readonly error: unknown;
  /** How many calls in a row have failed. */
  readonly failures: number;
  readonly isFetching: boolean;
  readonly status: 'polling' | 'stopped';
}

interface PollingState<Data> extends PollingSnapshot<Data> {
  /** `undefined` during a call, once polling has stopped, or if a call is due now. */
  wait: Wait | undefined;
}

export interface PollingInput<Data> extends PollingOptions<Data>, Timing {
  fetch: (signal: AbortSignal) => Data | PromiseLike<Data>;
}

export interface Poller<Data> extends Store<PollingState<Data>> {
  controls: { refresh(): void };
  /** Works out the next call again, after an option has changed. */
  reschedule(): void;
  /**
   * Reads the period again if a render has brought a new function, at most once between two calls.
   * A function that has turned the polling off is asked after every render.
   */
  rescheduleIfPeriodChanged(): void;
  connect(): Unsubscribe;
}

export function createPoller<Data>(getInput: () => PollingInput<Data>, clock: Clock): Poller<Data> {
  const { getSnapshot, subscribe, set } = createState<PollingState<Data>>({
    data: undefined,
    error: undefined,
    failures: 0,
    isFetching: false,
    status: 'polling',
    wait: undefined,
  });
  let isConnected = false;
  let inFlight: AbortController | undefined;
  let timer: Timer | undefined;
  /** Whether `refresh` wants a call, and whether it made the latest one. */
  let isRefreshing = false;
  let isRefreshed = false;
  let isBackOnline = false;
  /**
   * The interval option when the last call ended. Cleared by a reschedule, so that there is one at
   * most.
   */
  let intervalAtLastCall: Period | null | undefined;

  function updateWait(changes: Partial<Wait>): void {
    const { wait } = getSnapshot();
    if (wait && !isSame<Partial<Wait>>(changes, wait)) set({ wait: { ...wait, ...changes } });
  }

  /**
   * Updates what the wait depends on. A fixed interval is not stored, so a new one renders nothing.
   */
  function refreshWait({ period, toEpoch }: Wait, interval: Period | null): void {
    const present = clock.now() - clock.steady();
    updateWait({
      isHidden: isPageHidden(),
      toEpoch: Math.abs(present - toEpoch) > JUMP_TOLERANCE_MS ? present : toEpoch,
      period:
        typeof interval === 'function' ? (period ?? readPeriod(interval, 'interval')) : undefined,
    });
  }

  function arm(): void {
    timer?.cancel();
    const { status, wait } = getSnapshot();
    if (!isConnected || inFlight || status === 'stopped') return;
    const input = getInput();
    if (isRefreshing || (!wait && input.interval !== null)) return void poll(clock.steady());
    if (!wait) return;
    refreshWait(wait, input.interval);
    const due = nextDue(getSnapshot().wait!, input);
    if (due === undefined) return;
    const now = clock.steady();
    // After a pause, the beat starts afresh.
    if (due <= now) void poll(now);
    else timer = clock.setTimer(due - now, () => void poll(due));
  }

  async function poll(wasDue: number): Promise<void> {
    inFlight = new AbortController();
    isRefreshed = isRefreshing;
    isRefreshing = isBackOnline = false;
    const { signal } = inFlight;
    set({ isFetching: true, wait: undefined });
    let outcome: Partial<PollingSnapshot<Data>>;
    try {
      const data = await getInput().fetch(signal);
      const isOver = !signal.aborted && getInput().while?.(data) === false;
      outcome = { data, error: undefined, failures: 0, status: isOver ? 'stopped' : 'polling' };
    } catch (error) {
      outcome = { error, failures: getSnapshot().failures + 1 };
    }

    inFlight = undefined;
    intervalAtLastCall = getInput().interval;
    if (signal.aborted) {
      set({ isFetching: false });
    } else {
      const { status, failures = 0 } = outcome;
      const endedAt = clock.steady();
      const wait = {
        wasDue,
        endedAt,
        failures,
        isBackOnline,
        isHidden: isPageHidden(),
        toEpoch: clock.now() - endedAt,
      };
      set({ ...outcome, isFetching: false, wait: status === 'stopped' ? undefined : wait });
      if (failures) attempt(() => getInput().onError?.(outcome.error));
    }
    attempt(arm);
  }

  return {
    getSnapshot,
    subscribe,
    controls: {
      refresh() {
        inFlight?.abort();
        isRefreshing = true;
        set({ status: 'polling' });
        arm();
      },
    },
    reschedule() {
      if (getInput().interval === null && !isRefreshed) inFlight?.abort();
      attempt(arm);
    },
    rescheduleIfPeriodChanged() {
      const { interval } = getInput();
      if (typeof interval === 'function' && getSnapshot().wait?.period === Infinity)
        return attempt(() => {
          updateWait({ period: readPeriod(interval, 'interval') });
          arm();
        });
      if (typeof interval !== 'function' || !intervalAtLastCall || intervalAtLastCall === interval)
        return;
      intervalAtLastCall = undefined;
      updateWait({ period: undefined });
      attempt(arm);
    },
    connect() {
      isConnected = true;
      const stopWaking = clock.onWake(arm);
      const stopOnline = onPageEvents(['online'], () => {
        isBackOnline = true;
        if (!getSnapshot().failures) return;
        updateWait({ isBackOnline });
        attempt(arm);
      });
      arm();
      return () => {
        isConnected = false;
        stopWaking();
        stopOnline();
        timer?.cancel();
        // StrictMode connects again at once, and then the call under way is still wanted.
        void Promise.resolve().then(() => isConnected || inFlight?.abort());
      };
    },
  };
}
