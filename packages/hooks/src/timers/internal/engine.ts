import type { Unsubscribe } from '../../clock/clock.js';
import type { ServerLive } from './live.js';
import type { Rate } from './rate.js';

/** Something that holds timers and calls an app, for as long as a component wants it. */
export interface Connectable<Callbacks> {
  /** Those of the latest commit. */
  callbacks: Callbacks;
  /** Lets it hold timers and call back. Time passes either way. */
  connect(): Unsubscribe;
  /** Runs the callbacks that are due, and ends it for good. It is disconnected by then. */
  dispose(): void;
}

/** What a hook needs of a timer. A render may make one, so that must arm and store nothing. */
export interface Engine<Options, Callbacks, Snapshot>
  extends Connectable<Callbacks>, ServerLive<Snapshot> {
  /** What it will show under these options. It changes nothing, since React may drop the render. */
  preview(options: Options, rate: Rate): Snapshot;
  /** Ends what is due under the old options, and then applies what differs in the new. */
  setOptions(options: Options): void;
}
