import type { Clock, TimeSource } from './clock.js';
import { createClock } from './create-clock.js';
import { onPageWake } from './internal/page.js';

/** Browsers blur both clocks by up to 100 ms, so a smaller disagreement between them is noise. */
export const JUMP_TOLERANCE_MS = 200;

let skew = 0;
let slept = 0;

/** The device's time. Host functions are looked up at each call, so that fake timers work. */
export const systemSource: TimeSource = {
  now: () => Date.now(),
  monotonic: () => performance.now(),
  steady() {
    const monotonic = performance.now();
    // Sleep shows as the wall clock running ahead of the monotonic one.
    const jump = Date.now() - monotonic - skew;
    skew += jump;
    if (jump > JUMP_TOLERANCE_MS) slept += Math.round(jump);
    return monotonic + slept;
  },
  setHostTimeout(delay, callback) {
    const id = setTimeout(callback, Math.max(0, delay));
    return () => clearTimeout(id);
  },
  requestFrame(callback) {
    if (!globalThis.requestAnimationFrame) return systemSource.setHostTimeout(16, callback);
    const id = requestAnimationFrame(callback);
    return () => cancelAnimationFrame(id);
  },
  onWake: onPageWake,
};

/** The default clock. */
export const systemClock: Clock = /* @__PURE__ */ createClock(systemSource);
