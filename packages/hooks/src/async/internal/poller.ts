import type { Clock, ClockOption, Timer, Unsubscribe } from '../../clock/clock.js';
import { attempt } from '../../clock/internal/emitter.js';
import { isPageHidden } from '../../clock/internal/page.js';
import { toLength, type Duration } from '../../time/duration.js';
import { MINUTE } from '../../time/units.js';
import { nextBeat, readPeriod, type Period } from '../../timers/internal/beat.js';
import type { Store } from '../../timers/internal/store.js';
import { createState } from '../../timers/internal/state.js';

export interface PollingOptions<Data> extends ClockOption {
  /** Polling stops after the first reply for which this is false. */
  while?: (data: Data) => boolean;
  /**
   * The wait doubles with each failure in a row, up to this or the interval, whichever is longer.
   * @default 1 minute
   */
  maxBackoff?: Duration;
  /** @default true */
  pauseWhenHidden?: boolean;
  onError?: (error: unknown) => void;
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
  interval: Period;
}

export interface Poller<Data> extends Store<PollingSnapshot<Data>> {
  controls: { refresh(): void };
  /** Works out the next call again, after the interval has changed. */
  reschedule(): void;
  connect(): Unsubscribe;
}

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

  function nextDue({ due, endedAt }: NonNullable<typeof last>): number {
    const { interval, maxBackoff = MINUTE } = getInput();
    const period = readPeriod(interval, 'interval');
    const { failures } = getSnapshot();
    if (!failures) return nextBeat(due, period, endedAt);
    return (
      endedAt +
      Math.max(period, Math.min(period * 2 ** failures, toLength(maxBackoff, 'maxBackoff')))
    );
  }

  function arm(): void {
    timer?.cancel();
    if (!isConnected || inFlight || getSnapshot().status === 'stopped') return;
    if (!last) return void poll(clock.steady());
    if (isPageHidden() && getInput().pauseWhenHidden !== false) return;
    const now = clock.steady();
    const next = (due ??= nextDue(last));
    // After a pause, the beat starts afresh.
    if (next <= now) void poll(now);
    else timer = clock.setTimer(next - now, () => void poll(next));
  }

  async function poll(wasDue: number): Promise<void> {
    const { signal } = (inFlight = new AbortController());
    set({ isFetching: true });
    let outcome: Partial<PollingSnapshot<Data>>;
    try {
      const data = await getInput().fetch(signal);
      const isOver = !signal.aborted && getInput().while?.(data) === false;
      outcome = { data, error: undefined, failures: 0, status: isOver ? 'stopped' : 'polling' };
    } catch (error) {
      outcome = { error, failures: getSnapshot().failures + 1 };
    }

    inFlight = due = undefined;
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
        last = undefined;
        set({ status: 'polling' });
        arm();
      },
    },
    reschedule() {
      due = undefined;
      arm();
    },
    connect() {
      isConnected = true;
      const stopWaking = clock.onWake(arm);
      arm();
      return () => {
        isConnected = false;
        stopWaking();
        timer?.cancel();
        // StrictMode connects again at once, and then the call under way is still wanted.
        void Promise.resolve().then(() => isConnected || inFlight?.abort());
      };
    },
  };
}
