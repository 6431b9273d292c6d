import type { Clock, ClockOption, Unsubscribe } from '../clock/clock.js';
import { emit, type Listeners } from '../clock/internal/emitter.js';
import { systemClock } from '../clock/system-clock.js';
import { toLength, type Duration } from '../time/duration.js';
import { splitDuration, type DurationParts } from '../time/units.js';
import { createLive, createStore } from './internal/live.js';
import { stepOf, toRate } from './internal/rate.js';
import type { Disposer, Live, Sample, Store } from './internal/live.js';
import type { Interval, Rate } from './internal/rate.js';
import type { Persistence } from './persistence/types.js';

export type StopwatchStatus = 'idle' | 'running' | 'paused';

export interface Lap {
  /** Milliseconds since the previous lap. */
  readonly duration: number;
  /** The stopwatch's reading when the lap was taken. */
  readonly elapsed: number;
}

export interface StopwatchOptions extends ClockOption {
  /** @default false */
  autoStart?: boolean;
  /**
   * The reading to start from, and to reset to.
   * @default 0
   */
  offset?: Duration;
  /**
   * What `elapsed` is rounded down to, and so how often it changes.
   * @default 1000
   */
  interval?: Interval;
  /** From `persisted(key)`: survives a reload and follows other tabs. */
  persist?: Persistence;
}

export interface StopwatchSnapshot extends Readonly<DurationParts> {
  readonly status: StopwatchStatus;
  readonly elapsed: number;
  readonly laps: readonly Lap[];
}

export interface StopwatchControls {
  /** Starts or resumes. */
  start(): void;
  pause(): void;
  resume(): void;
  /** Returns to idle at the offset, with no laps. */
  reset(): void;
  /** Resets and starts. */
  restart(): void;
  /** Records a lap, unless the stopwatch is idle. */
  lap(): void;
  /** The exact reading at this moment. */
  getElapsed(): number;
}

export interface Stopwatch extends StopwatchControls, Store<StopwatchSnapshot>, Disposer {}

export interface StopwatchState {
  status: StopwatchStatus;
  /** The reading when the state last changed. */
  elapsed: number;
  /** When that was, on the steady clock, if time is running. */
  since?: number;
  laps: readonly Lap[];
}

export interface StopwatchEngine extends Live<StopwatchSnapshot> {
  controls: StopwatchControls;
  getServerSnapshot(rate: Rate): StopwatchSnapshot;
  connect(): Unsubscribe;
}

export const readingOf = ({ elapsed, since }: StopwatchState, clock: Clock): number =>
  since === undefined ? elapsed : elapsed + (clock.steady() - since);

export function createStopwatchEngine(options: StopwatchOptions, clock: Clock): StopwatchEngine {
  const offset = toLength(options.offset ?? 0, 'offset');
  const idle: StopwatchState = { status: 'idle', elapsed: offset, laps: [] };
  const initial: StopwatchState = options.autoStart ? { ...idle, status: 'running' } : idle;
  const link = options.persist?.linkStopwatch(clock);
  const changes: Listeners = new Set();
  let state: StopwatchState | undefined;

  const getState = (): StopwatchState => (state ??= link?.load(initial) ?? initial);
  const getElapsed = (): number => readingOf(getState(), clock);

  function sample(of: StopwatchState, rate: Rate): Sample<StopwatchSnapshot> {
    const exact = rate ? readingOf(of, clock) : of.elapsed;
    const step = stepOf(rate);
    const elapsed = Math.floor(exact / step) * step;
    return [
      { status: of.status, elapsed, laps: of.laps, ...splitDuration(elapsed) },
      of.since === undefined ? undefined : elapsed + step - exact,
    ];
  }

  function commit(next: StopwatchState): void {
    const needsAnchor = next.status === 'running' && next.since === undefined;
    state = needsAnchor ? { ...next, since: clock.steady() } : next;
    link?.save(state);
    emit(changes);
  }

  function resume(): void {
    if (getState().status === 'paused') commit({ ...getState(), status: 'running' });
  }

  return {
    ...createLive(clock, changes, (rate) => sample(getState(), rate)),
    getServerSnapshot: (rate) => sample(initial, rate)[0],
    controls: {
      start() {
        if (getState().status !== 'running') commit({ ...getState(), status: 'running' });
      },
      pause() {
        const { status, laps } = getState();
        if (status === 'running') commit({ status: 'paused', elapsed: getElapsed(), laps });
      },
      resume,
      reset: () => commit(idle),
      restart: () => commit({ ...idle, status: 'running' }),
      lap() {
        const current = getState();
        if (current.status === 'idle') return;
        const elapsed = getElapsed();
        const duration = elapsed - (current.laps.at(-1)?.elapsed ?? offset);
        commit({ ...current, laps: [...current.laps, { duration, elapsed }] });
      },
      getElapsed,
    },
    connect() {
      const follow = (): void => commit(link?.load(getState()) ?? getState());
      const unlink = link?.subscribe(follow);
      follow();
      return () => unlink?.();
    },
  };
}

/** A stopwatch that lives outside React. */
export function createStopwatch(options: StopwatchOptions = {}): Stopwatch {
  const engine = createStopwatchEngine(options, options.clock ?? systemClock);
  const store = createStore(engine, toRate(options.interval));
  return { ...engine.controls, ...store, dispose: engine.connect() };
}
