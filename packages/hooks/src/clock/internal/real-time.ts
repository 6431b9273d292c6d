import type { Clock } from '../clock.js';
import { systemSource } from '../system-clock.js';

type Readings = Pick<Clock, 'now' | 'steady'>;

/** The readings of the server clocks that are built on real time. A copy of a clock has them too. */
const derived = /* @__PURE__ */ new WeakSet<object>();

const isReal = (clock: Readings, name: keyof Readings): boolean =>
  clock[name] === systemSource[name] || derived.has(clock[name]);

/** Notes that a clock runs as fast as the one that it is built on. */
export function inheritPace(clock: Readings, base: Readings): void {
  if (isReal(base, 'now') && isReal(base, 'steady')) derived.add(clock.now).add(clock.steady);
}

/**
 * Whether a clock is known to keep pace with the browser's animations. Fake timers, such as
 * Playwright's, replace the host's functions and leave those animations alone.
 */
export const keepsRealTime = (clock: Readings): boolean =>
  isReal(clock, 'now') &&
  isReal(clock, 'steady') &&
  [Date.now, performance.now].every((read) => String(read).includes('[native code]'));
