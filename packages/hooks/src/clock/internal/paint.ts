import { SECOND } from '../../time/units.js';
import type { Clock, Unsubscribe } from '../clock.js';
import { attempt } from './emitter.js';
import { isPageHidden } from './page.js';
import { waitOrWake } from './wait-or-wake.js';

/** Up to ten moments a second are each painted exactly. The half absorbs rounding errors. */
const CROWD_LIMIT = 10.5;

/** How late a paint may be on a crowded page. */
const BATCH_MS = 100;

export interface Display {
  repaint(): void;
}

export interface PaintRequest {
  /** Withdraws a display's request. */
  remove(display: Display): void;
}

/** An epoch time, the next frame, or the next wake of a hidden page. */
type Moment = number | 'frame' | 'wake';

const schedules = /* @__PURE__ */ new WeakMap<Clock, Map<Moment, Slot>>();

/** The distinct moments a second that are asked for, on all clocks. */
let crowd = 0;

const repaint = (display: Display): void => display.repaint();

/** All the displays that are painted at one moment, behind one timer. A wake paints them early. */
class Slot implements PaintRequest {
  readonly #displays = new Set<Display>();
  /** The moments that they asked for, which differ in a batch. */
  readonly #wanted = new Set<Moment>();
  /** This slot's part of the crowd. */
  #load = 0;
  #release: Unsubscribe | undefined;

  constructor(clock: Clock, slots: Map<Moment, Slot>, moment: Moment, now: number) {
    const close = (): void => this.#close();
    // The fake clock notes where each timer was made, which is too slow for every paint.
    close.isPaint = true;
    const stopWaiting = waitOrWake(
      clock,
      typeof moment === 'number' ? moment - now : undefined,
      close,
    );
    const cancelFrame = moment === 'frame' ? clock.requestFrame(close) : undefined;
    slots.set(moment, this);
    this.#release = () => {
      slots.delete(moment);
      stopWaiting();
      cancelFrame?.();
    };
  }

  add(display: Display, wanted: Moment, weight: number): this {
    this.#displays.add(display);
    if (!this.#wanted.has(wanted)) {
      this.#wanted.add(wanted);
      this.#load += weight;
      crowd += weight;
    }
    return this;
  }

  remove(display: Display): void {
    this.#displays.delete(display);
    if (!this.#displays.size) this.#close();
  }

  #close(): void {
    if (!this.#release) return;
    this.#release();
    this.#release = undefined;
    // The slot still counts while its displays ask again, or a crowd in one batch would scatter.
    for (const display of this.#displays) attempt(repaint, display);
    crowd -= this.#load;
  }
}

/**
 * Asks for one repaint, after a delay or on the next frame. It waits while the page is hidden. A
 * frame costs far more than the script that causes it, so on a crowded page it waits for the next
 * tenth of a second.
 * @param rate How often the display asks.
 */
export function requestPaint(
  clock: Clock,
  display: Display,
  rate: number | 'frame',
  delay: number,
): PaintRequest {
  if (!schedules.has(clock)) schedules.set(clock, new Map());
  const slots = schedules.get(clock)!;
  const now = clock.now();
  const slotAt = (moment: Moment): Slot => slots.get(moment) ?? new Slot(clock, slots, moment, now);

  if (isPageHidden()) return slotAt('wake').add(display, 'wake', 0);
  if (rate === 'frame') return slotAt(rate).add(display, rate, 0);

  const wanted = now + Math.ceil(delay);
  // Something that changes faster than the batches would stutter in them.
  const isBatched = crowd > CROWD_LIMIT && rate >= BATCH_MS && !clock.isExact && !slots.has(wanted);
  const moment = isBatched ? Math.ceil(wanted / BATCH_MS) * BATCH_MS : wanted;
  // A display that changes every ten seconds adds a tenth of a moment to each second.
  return slotAt(moment).add(display, wanted, Math.min(1, SECOND / rate));
}
