import type { Completion } from './types.js';

export type CountdownEvent =
  /** The time left has come down to `left`, or else to what it is now. */
  | { type: 'elapse'; left?: number }
  /** The run has changed by more than time passing. Its status may be the same. */
  | { type: 'change' }
  | { type: 'complete'; completion: Completion };

/** `notify` is called in the middle of a change, so it must `enqueue` any app callback. */
export interface Subscriber {
  notify(event: CountdownEvent): void;
}
