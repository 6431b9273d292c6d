import type { Clock, ClockOption, Timer, Unsubscribe } from '../../clock/clock.js';
import { attempt } from '../../clock/internal/emitter.js';
import { isPageHidden, onPageEvents } from '../../clock/internal/page.js';
import { isBlank, toLimit, type Duration } from '../../time/duration.js';
import { MINUTE } from '../../time/units.js';
import { nextBeat, readPeriod, type Period } from '../../timers/internal/beat.js';
import type { Store } from '../../timers/internal/store.js';
import { createState } from '../../timers/internal/state.js';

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

export interface PollingInput<Data> extends PollingOptions<Data> {
  fetch: (signal: AbortSignal) => Data | PromiseLike<Data>;
  /** With `null`, only `refresh` makes a call. */
  interval: Period | null;
}

export interface Poller<Data> extends Store<PollingSnapshot<Data>> {
  controls: { refresh(): void };
  /** Works out the next call again, after an option has changed. */
  reschedule(): void;
  /** Asks for the period again, once a call, if a newer function has been given since. */
  reconsider(): void;
  connect(): Unsubscribe;
}

export const toBackoffLimit = (maxBackoff: Duration | undefined): number =>
  isBlank(maxBackoff) ? MINUTE : toLimit(maxBackoff, 'maxBackoff');

export function createPoller<Data>(getInput: () => PollingInput<Data>, clock: Clock): Poller<Data> {
  const { getSnapshot, subscribe, set } = createState<PollingSnapshot<Data>>({
    data: undefined,
    error: undefined,
    failures: 0,
    isFetching: false,
    status: 'polling',
  });
  let isConnected = false;
  let inFlight: AbortController | undefined;
  let timer: Timer | undefined;
  /** When the latest call was due and when it ended. Without one, a call is due now. */
  let last: { due: number; endedAt: number } | undefined;
  let due: number | undefined;
  /** Whether `refresh` wants a call, and whether it made the latest one. */
  let isRefreshing = false;
  let isRefreshed = false;
  /** Whether the device has gone online since the latest call began, which ends a back-off. */
  let isBackOnline = false;
  /** The interval as it was when the latest call ended, until it has been reconsidered. */
  let asked: Period | null | undefined;

  function nextDue({ due, endedAt }: NonNullable<typeof last>, interval: Period): number {
    const period = readPeriod(interval, 'interval');
    const { failures } = getSnapshot();
    if (!failures) return nextBeat(due, period, endedAt);
    if (isBackOnline) return endedAt;
    return (
      endedAt +
      Math.max(period, Math.min(period * 2 ** failures, toBackoffLimit(getInput().maxBackoff)))
    );
  }

  function arm(): void {
    timer?.cancel();
    if (!isConnected || inFlight || getSnapshot().status === 'stopped') return;
    const { interval, pauseWhenHidden = true } = getInput();
    if (isRefreshing || (!last && interval !== null)) return void poll(clock.steady());
    if (!last || interval === null || (isPageHidden() && pauseWhenHidden)) return;
    const now = clock.steady();
    const next = (due ??= nextDue(last, interval));
    // After a pause, the beat starts afresh.
    if (next <= now) void poll(now);
    else timer = clock.setTimer(next - now, () => void poll(next));
  }

  function replan(): void {
    due = undefined;
    attempt(arm);
  }

  async function poll(wasDue: number): Promise<void> {
    inFlight = new AbortController();
    isRefreshed = isRefreshing;
    isRefreshing = isBackOnline = false;
    const { signal } = inFlight;
    set({ isFetching: true });
    let outcome: Partial<PollingSnapshot<Data>>;
    try {
      const data = await getInput().fetch(signal);
      const isOver = !signal.aborted && getInput().while?.(data) === false;
      outcome = { data, error: undefined, failures: 0, status: isOver ? 'stopped' : 'polling' };
    } catch (error) {
      outcome = { error, failures: getSnapshot().failures + 1 };
    }

    inFlight = undefined;
    due = undefined;
    asked = getInput().interval;
    last = signal.aborted ? undefined : { due: wasDue, endedAt: clock.steady() };
    set({ ...(last && outcome), isFetching: false });
    if (last && outcome.failures) attempt(() => getInput().onError?.(outcome.error));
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
      replan();
    },
    reconsider() {
      const { interval } = getInput();
      if (typeof interval !== 'function' || !asked || asked === interval) return;
      asked = undefined;
      replan();
    },
    connect() {
      isConnected = true;
      const stopWaking = clock.onWake(arm);
      const stopOnline = onPageEvents(['online'], () => {
        isBackOnline = true;
        if (getSnapshot().failures) replan();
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
