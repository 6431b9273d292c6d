import type { Clock, ClockOption, Unsubscribe } from '../../clock/clock.js';
import type { Duration } from '../../time/duration.js';
import type { Instant } from '../../time/instant.js';
import type { DateTextOptions } from '../../time/internal/date-text.js';
import type { DurationParts } from '../../time/units.js';
import type { Live } from '../internal/live.js';
import type { Store } from '../internal/store.js';
import type { Interval, Rate } from '../internal/rate.js';
import type { Persistence } from '../internal/link.js';

export type CountdownStatus = 'idle' | 'running' | 'paused' | 'completed' | 'invalid';

export interface Completion {
  /** True when the end had already passed at mount, or while the page was closed. */
  wasExpired: boolean;
}

export interface CountdownOptions extends ClockOption, DateTextOptions {
  /** The end time. While it is `null` or empty the countdown is idle. */
  to?: Instant | null | undefined;
  /**
   * When the run began. With `duration` it gives the end time, and with `to` the full length.
   * While it is `null` or empty the countdown is idle.
   */
  since?: Instant | null | undefined;
  /**
   * How long to count. Beside `to` or `remaining`, it is the full length that `progress` is measured
   * against.
   */
  duration?: Duration | null | undefined;
  /**
   * The time left as of this commit, in place of `to`. Each new value corrects the run. `null`
   * waits, and a negative one is over.
   */
  remaining?: Duration | null | undefined;
  /**
   * Names the run. While it stays the same, a changed `to` or `duration` corrects the run, so no
   * milestone or completion comes twice. A new one starts a new run. Pass `null` while it loads.
   */
  runId?: string | number | null | undefined;
  /**
   * What `remaining` is rounded up to, and so how often it changes. `'frame'` follows the display,
   * and `null` updates only when the countdown starts, pauses, ends or changes length.
   * @default 1000
   */
  interval?: Interval | undefined;
  /** @default true */
  autoStart?: boolean | undefined;
  /**
   * How many runs of `duration` to make, or `true` for ever. Each starts at the last one's end, and
   * each completes. Runs that are missed in a sleep collapse into one completion.
   * @default 1
   */
  repeat?: number | boolean | undefined;
  /** Holds the countdown paused while it is true. */
  paused?: boolean | undefined;
  /**
   * Keeps counting past the end, into negative time.
   * @default false
   */
  overtime?: boolean | undefined;
  /** The time that a server render and hydration assume for a date, in place of the placeholder. */
  serverNow?: Instant | undefined;
  /** From `persisted(key)`: survives a reload and follows other tabs. */
  persist?: Persistence | undefined;
  /** Called when `remaining` ticks, zero included. It rests while the page is hidden. */
  onTick?: ((snapshot: CountdownSnapshot) => void) | undefined;
  /** Times left at which to call `onMilestone`. With `overtime` they may be negative. */
  milestones?: readonly Duration[] | undefined;
  /**
   * Called when the time left passes one of `milestones`, in a hidden tab too. Of several that pass
   * at once, as in a sleep, only the last fires.
   */
  onMilestone?: ((milestone: number) => void) | undefined;
  /** Called on each change of status after mount. */
  onStatusChange?: ((status: CountdownStatus, previous: CountdownStatus) => void) | undefined;
  /** Called once a run. It may restart the countdown. */
  onComplete?: ((completion: Completion) => void) | undefined;
}

/** The parts split `remaining`, and are never negative. */
export interface CountdownSnapshot extends Readonly<DurationParts> {
  readonly status: CountdownStatus;
  /** Milliseconds left, rounded up to the interval. Negative in overtime. */
  readonly remaining: number;
  readonly elapsed: number;
  /** The full length of this run, extensions included. */
  readonly duration: number;
  /** From 0 at the start to 1 at the end. */
  readonly progress: number;
  /** False while there is no value to show, as on the server or before `to` has loaded. */
  readonly isReady: boolean;
  /** Why the status is `'invalid'`. */
  readonly error: Error | undefined;
}

/** What `onClick={restart}` passes, in the DOM, React or React Native. */
export interface EventLike {
  readonly target: unknown;
  preventDefault(): void;
}

export interface CountdownControls {
  /** Starts an idle countdown, or resumes a paused one. */
  start(): void;
  /** Keeps the exact remainder. */
  pause(): void;
  resume(): void;
  /** Returns to idle at full length. */
  reset(): void;
  /** Starts a new run from now, of `duration` or else the full length. An event is ignored. */
  restart(duration?: Duration | EventLike): void;
  /** Moves the end; a negative `delta` brings it closer. A completed run stays completed. */
  extend(delta: Duration): void;
  /** Corrects the time left. It keeps the full length, and arms no milestone or completion again. */
  setRemaining(remaining: Duration): void;
}

/** A countdown that several components or business rules can share. */
export interface CountdownTimer
  extends CountdownControls, Live<CountdownSnapshot>, Store<CountdownSnapshot> {
  readonly clock: Clock;
  /** The interval of `getSnapshot` and `subscribe`, and the default of hooks given this timer. */
  readonly interval: Rate;
  /** The exact milliseconds left at this moment. */
  getRemaining(): number;
  /** What a server render shows. It never reads the clock. */
  getServerSnapshot(rate?: Rate): CountdownSnapshot;
  /** Calls the listener once for each completion, one that has already happened included. */
  onComplete(listener: (completion: Completion) => void): Unsubscribe;
}
