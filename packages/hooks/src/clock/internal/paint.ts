import { SECOND } from '../../time/units.js';
import type { Clock, Unsubscribe } from '../clock.js';
import { emit, listen, type Listeners } from './emitter.js';
import { isPageHidden } from './page.js';
import { waitOrWake, type Delay } from './wait-or-wake.js';

/** Up to ten moments a second are each painted exactly. The half absorbs rounding errors. */
const CROWD_LIMIT = 10.5;

/** How late a paint may be on a crowded page. */
const BATCH_MS = 100;

/** Adds a paint to a slot, given the moment that it wanted and that moment's part in the crowd. */
type Join = (paint: () => void, wanted: Delay, weight: number) => Unsubscribe;

/** For each clock, the slots of waiting paints, by the moment at which they are painted. */
const schedules = /* @__PURE__ */ new WeakMap<Clock, Map<Delay, Join>>();

/** The distinct moments a second that are asked for, on all clocks. */
let crowd = 0;

/**
 * Asks for one repaint, after a delay or on the next frame. It waits while the page is hidden, and
 * comes at once on a wake. A frame costs far more than the script that causes it, so on a crowded
 * page it waits for the next tenth of a second.
 * @param rate How often the display asks.
 */
export function requestPaint(
  clock: Clock,
  rate: number | 'frame',
  delay: number,
  paint: () => void,
): Unsubscribe {
  const slots = schedules.get(clock) ?? new Map<Delay, Join>();
  const now = clock.now();
  const wanted = !isPageHidden() && (rate === 'frame' ? rate : now + Math.ceil(delay));
  // Something that changes faster than the batches would stutter in them.
  const isBatched =
    crowd > CROWD_LIMIT && +rate >= BATCH_MS && !clock.isExact && !slots.has(wanted);
  const moment = wanted && isBatched ? Math.ceil(+wanted / BATCH_MS) * BATCH_MS : wanted;

  if (!slots.has(moment)) {
    const paints: Listeners = new Set();
    const moments = new Set<Delay>();
    let load = 0;
    /** Ends the slot, when it is due or has emptied. */
    const close = (): void => {
      if (slots.get(moment) !== join) return;
      slots.delete(moment);
      cancel();
      // The slot still counts while its paints ask again, or a crowd in one batch would scatter.
      emit(paints);
      crowd -= load;
    };
    const join: Join = (paint, wanted, weight) => {
      if (!moments.has(wanted)) {
        crowd += weight;
        load += weight;
      }
      moments.add(wanted);
      return listen(paints, paint, () => paints.size || close());
    };
    const cancel = waitOrWake(clock, typeof moment === 'number' ? moment - now : moment, close);
    schedules.set(clock, slots.set(moment, join));
  }
  // A display that changes every ten seconds adds a tenth of a moment to each second.
  return slots.get(moment)!(paint, wanted, Math.min(1, SECOND / +rate) || 0);
}
