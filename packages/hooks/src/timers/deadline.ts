import type { Clock, Unsubscribe } from '../clock/clock.js';
import { attempt } from '../clock/internal/emitter.js';
import { isPageHidden } from '../clock/internal/page.js';
import { requestPaint, type Display, type PaintRequest } from '../clock/internal/paint.js';
import { waitOrWake } from '../clock/internal/wait-or-wake.js';
import { MINUTE } from '../time/units.js';
import type { Completion } from './countdown/types.js';
import { isSamePast } from './internal/inline-time.js';
import { stepOf, type Rate } from './internal/rate.js';

/** How long before its end a deadline with no ticks gets its own timer, at the least. */
const NEAR_MS = MINUTE;

/** The deadlines within this time of each other wait for that together. */
const SHARED_MS = 5 * MINUTE;

/** A countdown with only an end time. It gives the time left, and calls back once at the end. */
export class Deadline implements Display {
  readonly clock: Clock;
  /** `undefined` during hydration, for a date that cannot be checked without the clock. */
  readonly end: number | null | undefined;
  onComplete: ((completion: Completion) => void) | undefined;
  /** The previous deadline, if that ended while disconnected, as in a hidden `<Activity>`. */
  missed: Deadline | undefined;
  /** When it was first read, if its end had already passed by then. */
  #foundPastAt: number | undefined;
  #rate: Rate;
  /** Cached, so that every render between two changes sees the same value. */
  #shown: number | null;
  #phase: 'new' | 'counting' | 'completed' = 'new';
  #render: (() => void) | undefined;
  #slot: PaintRequest | undefined;
  #stopWaiting: Unsubscribe | undefined;

  constructor(clock: Clock, end: Deadline['end'], rate: Rate, isHydrating: boolean) {
    this.clock = clock;
    this.end = end;
    this.#rate = rate;
    this.#shown = isHydrating ? null : roundUp(this.left, rate);
    if (this.#shown === 0) this.#foundPastAt = clock.now();
  }

  /** Whether an end is this one, or the same past moment worked out from the clock again. */
  isFor(clock: Clock, end: Deadline['end'], hasBeenAhead: boolean): boolean {
    if (clock !== this.clock || end === this.end) return clock === this.clock;
    const readAt = this.#foundPastAt;
    return (
      !!(end && readAt) &&
      isSamePast({ value: this.end!, readAt }, { value: end, readAt: clock.now() }, hasBeenAhead)
    );
  }

  /** The exact time left, or `null` while there is no value. */
  get left(): number | null {
    if (this.end == null) return null;
    // Reading a server clock starts its sync.
    const left = Math.max(0, this.end - this.clock.now());
    if (this.#phase === 'completed') return 0;
    return this.clock.isProvisional ? null : left;
  }

  get isDue(): boolean {
    return this.#phase !== 'completed' && this.left === 0;
  }

  shownAt(rate: Rate): number | null {
    return rate === this.#rate ? this.#shown : roundUp(this.left, rate);
  }

  /** Calls `onComplete` if the end has passed. */
  catchUp(): void {
    this.missed?.catchUp();
    this.missed = undefined;
    if (!this.isDue) return;
    const wasExpired = this.#phase === 'new';
    if (wasExpired) this.#foundPastAt ??= this.clock.now();
    this.#phase = 'completed';
    attempt(() => this.onComplete?.({ wasExpired }));
  }

  repaint(): void {
    const rate = this.#rate;
    const left = this.left;
    const shown = rate || !left ? roundUp(left, rate) : this.#shown || left;
    this.#stop();
    // With no ticks, far deadlines share a paint shortly before their ends, in place of a timer each.
    const untilNear = !rate && left ? left - NEAR_MS - ((this.end! - NEAR_MS) % SHARED_MS) : 0;
    if (untilNear > 0) this.#slot = requestPaint(this.clock, this, SHARED_MS, untilNear);
    if (left) {
      this.#phase = 'counting';
      if (rate) this.#slot = requestPaint(this.clock, this, rate, left - shown! + stepOf(rate));
    }
    // Paints stop in a hidden page and may be late on a crowded one, so the end has its own timer.
    const isFar = typeof rate === 'number' ? left! > 2 * rate : untilNear > 0;
    const isPaintEnough = isFar && !isPageHidden();
    if (this.end !== null && left !== 0 && !isPaintEnough)
      this.#stopWaiting = waitOrWake(this.clock, left ?? undefined, () => this.repaint());

    if (shown !== this.#shown) {
      this.#shown = shown;
      this.#render!();
    }
    if (!left) this.catchUp();
  }

  #stop(): void {
    this.#slot?.remove(this);
    this.#stopWaiting?.();
    this.#slot = this.#stopWaiting = undefined;
  }

  /** @param renderFirst Renders the first change, which may replace what a server showed. */
  connect(rate: Rate, render: () => void, renderFirst: () => void): Unsubscribe {
    this.#rate = rate;
    this.#render = this.#shown === null ? renderFirst : render;
    this.catchUp();
    this.repaint();
    this.#render = render;
    return this.#disconnect.bind(this);
  }

  #disconnect(): void {
    this.#stop();
    this.catchUp();
    if (this.#phase === 'counting') this.#phase = 'new';
  }
}

function roundUp(left: number | null, rate: Rate): number | null {
  return left && Math.ceil(left / stepOf(rate)) * stepOf(rate);
}
