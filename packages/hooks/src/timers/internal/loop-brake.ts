import type { Clock, Timer } from '../../clock/clock.js';
import { systemClock } from '../../clock/system-clock.js';
import { SECOND } from '../../time/units.js';
import { isAfterCommit } from './event-queue.js';

/** An app's own effects may change an option once or twice straight after a render. */
const MOST_IN_A_ROW = 3;

/**
 * Stops a render loop in a component that both owns a timer and follows it. If an option differs in
 * every render, each commit changes the timer, and each change would render the follower again.
 */
export class LoopBrake {
  /** The renders in a row that were asked for because of the commit before. */
  #inARow = 0;
  #hasAsked = false;
  #delayed: Timer | undefined;

  /** Renders at once, or a second later on the timer's clock if this is a loop. */
  render(render: () => void, timer: object): void {
    const { clock = systemClock } = timer as { clock?: Clock };
    const ask = (): void => {
      this.#hasAsked = true;
      render();
    };
    this.stop();
    if (isAfterCommit() && ++this.#inARow > MOST_IN_A_ROW)
      this.#delayed = clock.setTimer(SECOND, ask);
    else ask();
  }

  /** A commit with another cause, such as a dragged slider, is not part of a loop. */
  noteCommit(): void {
    if (!this.#hasAsked) this.#inARow = 0;
    this.#hasAsked = false;
  }

  stop(): void {
    this.#delayed?.cancel();
  }
}
