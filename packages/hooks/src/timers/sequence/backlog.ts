import type { Clock } from '../../clock/clock.js';
import { attempt } from '../../clock/internal/emitter.js';
import { batch, enqueue } from '../internal/event-queue.js';

/** Catching up gives the page a turn after this many ticks, unless a change is waiting for them. */
const TICKS_PER_TURN = 1000;

/** What a backlog needs of its sequence. Times are on the steady clock. */
export interface Ticker {
  /** Whether the step under way ends by this time. */
  isDueBy(time: number): boolean;
  /** Whether that step may tick now. */
  canTick(): boolean;
  /** Ends that step, or skips to the latest step that ends by this time. */
  tick(until: number): void;
  /** Called when nothing more can be done for now. */
  onCaughtUp(): void;
}

/** @param at When it was asked for, if that is not now. */
type Change = (at?: number) => void;

/**
 * Runs a sequence's ticks and changes in time order. Overdue ticks cannot run during a commit or in
 * a hidden `<Activity>`, so a change that comes then waits for them. Each tick is one job on the
 * queue, so that its callbacks can stop the next tick.
 */
export class Backlog {
  readonly #clock: Clock;
  readonly #ticker: Ticker;
  readonly #changes: { at: number; change: Change }[] = [];
  #isQueued = false;
  /** The catching up that is under way. */
  #turn: { startedAt: number; ticks: number } | undefined;

  constructor(clock: Clock, ticker: Ticker) {
    this.#clock = clock;
    this.#ticker = ticker;
  }

  /** Whether the app is being called for a tick. */
  get isTicking(): boolean {
    return !!this.#turn;
  }

  get isBehind(): boolean {
    const ticker = this.#ticker;
    // The first check reads no clock. A sequence that is not running must not read it.
    return (
      this.#changes.length > 0 || (ticker.isDueBy(Infinity) && ticker.isDueBy(this.#clock.steady()))
    );
  }

  /** Makes a change now, or else leaves it for `catchUp` to make in its turn. */
  add(change: Change): void {
    if (this.isBehind) this.#changes.push({ at: this.#clock.steady(), change });
    else change();
  }

  catchUp(): void {
    if (this.#isQueued || !this.isBehind) return;
    this.#isQueued = true;
    batch(() => enqueue(this.#step));
  }

  readonly #step = (): void => {
    const ticker = this.#ticker;
    const turn = (this.#turn ??= { startedAt: this.#clock.steady(), ticks: 0 });
    const [next] = this.#changes;
    const until = next?.at ?? turn.startedAt;
    const isDue = ticker.isDueBy(until);
    if (isDue && ticker.canTick() && (next || turn.ticks++ < TICKS_PER_TURN)) {
      attempt(() => ticker.tick(until));
    } else if (next && !isDue) {
      this.#changes.shift();
      attempt(next.change, next.at);
    } else {
      this.#turn = undefined;
      this.#isQueued = false;
      return ticker.onCaughtUp();
    }
    enqueue(this.#step);
  };
}
