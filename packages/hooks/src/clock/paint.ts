import { SECOND } from '../time/units.js';
import type { Clock, Unsubscribe } from './clock.js';
import { emit, listen, type Listeners } from './emitter.js';
import { isPageHidden } from './page.js';

/** Up to this many moments within a second are each painted on their own millisecond. */
const CROWD_LIMIT = 10;

/** How late a paint may be on a crowded page. */
const BATCH_MS = 100;

/** Weights are whole numbers, so that adding and taking them away leaves nothing over. */
const WHOLE = 1000;

type Moment = number | 'frame' | 'wake';
type Join = (paint: () => void) => Unsubscribe;

/** For each clock, the way to join the paints that wait for a moment. */
const schedules = /* @__PURE__ */ new WeakMap<Clock, Map<Moment, Join>>();

/** The distinct moments a second that are asked for, on all clocks, in parts of `WHOLE`. */
let crowd = 0;

/**
 * Asks for one repaint, after a delay or on the next frame. It waits while the page is hidden, and
 * comes at once on a wake. A frame costs far more than the script that causes it, so on a crowded
 * page it waits for the next tenth of a second.
 */
export function requestPaint(
  clock: Clock,
  delay: number | 'frame',
  paint: () => void,
): Unsubscribe {
  const slots = schedules.get(clock) ?? new Map<Moment, Join>();
  const now = clock.now();
  const moment = isPageHidden() ? 'wake' : delay === 'frame' ? delay : now + Math.ceil(delay);

  if (!slots.has(moment)) {
    const paints: Listeners = new Set();
    // A moment ten seconds off adds a tenth as much to each second's work.
    const weight = Math.min(WHOLE, Math.ceil((WHOLE * SECOND) / +delay)) || 0;
    const join: Join = (paint) => listen(paints, paint, () => paints.size || close());
    const close = (): void => {
      if (slots.get(moment) !== join) return;
      slots.delete(moment);
      crowd -= weight;
      cancel?.();
      stopWaking();
    };
    const fire = (): void => {
      close();
      emit(paints);
    };

    schedules.set(clock, slots.set(moment, join));
    crowd += weight;
    // Something that changes faster than the batches would stutter in them.
    const grid = crowd > CROWD_LIMIT * WHOLE && +delay >= BATCH_MS && !clock.isExact ? BATCH_MS : 1;
    const stopWaking = clock.onWake(fire);
    const cancel =
      moment === 'wake'
        ? undefined
        : moment === 'frame'
          ? clock.requestFrame(fire)
          : clock.setTimer(Math.ceil(moment / grid) * grid - now, fire).cancel;
  }
  return slots.get(moment)!(paint);
}
