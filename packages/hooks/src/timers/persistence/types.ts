import type { Clock, Unsubscribe } from '../../clock/clock.js';
import type { Run } from '../countdown/run.js';
import type { CountdownOptions } from '../countdown/types.js';
import type { StopwatchState } from '../stopwatch.js';

/** The tie between one timer and its stored record. */
export interface Link<State> {
  /** The stored state, if it is newer than `current`. */
  load(current: State): State | undefined;
  /** Stores the state, unless it is the one that was last loaded or saved. */
  save(state: State): void;
  /** Calls back when there may be something new to load. */
  subscribe(listener: () => void): Unsubscribe;
}

/** What `persisted(key)` returns. Only `key` is meant to be read. */
export interface Persistence {
  readonly key: string;
  /** @internal */
  linkCountdown(options: CountdownOptions, clock: Clock): Link<Run>;
  /** @internal */
  linkStopwatch(clock: Clock): Link<StopwatchState>;
}
