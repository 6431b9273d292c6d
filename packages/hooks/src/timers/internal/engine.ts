import type { Unsubscribe } from '../../clock/clock.js';
import type { ServerLive } from './live.js';
import type { Rate } from './rate.js';

/** An object that holds timers and calls the app while its component is shown. */
export interface Connectable<Callbacks> {
  /** The callbacks of the latest commit. */
  callbacks: Callbacks;
  /** Allows timers and callbacks until the returned function is called. Time passes either way. */
  connect(): Unsubscribe;
  /** Runs the callbacks that are due, and stops for good. Called after the disconnect. */
  dispose(): void;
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
