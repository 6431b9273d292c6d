import type { Unsubscribe } from '../../clock/clock.js';
import type { ServerLive } from './live.js';
import type { Rate } from './rate.js';

/** Takes one of the app's callbacks, to run it now or later. */
export type Deliver = (callback: () => void) => void;

/** An object that holds timers and calls the app while its component is shown. */
export interface Connectable<Callbacks> {
  /** The callbacks of the latest commit. */
  callbacks: Callbacks;
  /**
   * Allows timers and callbacks until the returned function is called, which first runs the callbacks
   * that are overdue. Time passes either way.
   */
  connect(): Unsubscribe;
  /**
   * Stops for good. Called after the disconnect.
   * @param deliver Gets the callbacks that have fallen due since. Without it they are dropped, and a
   *   stored record does not count them as called.
   */
  dispose(deliver?: Deliver): void;
}

/**
 * What a hook needs of a timer. A render may create one, so a constructor must set no timer and
 * store nothing.
 */
export interface Engine<Options, Callbacks, Snapshot>
  extends Connectable<Callbacks>, ServerLive<Snapshot> {
  /** The snapshot under these options. Changes nothing, since React may drop the render. */
  preview(options: Options, rate: Rate): Snapshot;
  /** Ends what is due under the old options, and then applies what differs in the new. */
  setOptions(options: Options): void;
}
