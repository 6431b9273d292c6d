import type { Clock } from '../clock.js';
import { systemSource } from '../system-clock.js';

type Readings = Pick<Clock, 'now' | 'steady'>;

/** The `now` and `steady` of each server clock that is built on real time. A copy of it has them too. */
const derived = /* @__PURE__ */ new WeakMap<object, object>();

const hasRealPace = ({ now, steady }: Readings): boolean =>
  (now === systemSource.now && steady === systemSource.steady) || derived.get(now) === steady;

/** Notes that a clock runs as fast as the one that it is built on. */
export function inheritPace(clock: Readings, base: Readings): void {
  if (hasRealPace(base)) derived.set(clock.now, clock.steady);
}

/**
 * Whether a clock is known to keep pace with the browser's animations. Fake timers, such as
 * Playwright's, replace the host's functions and leave those animations alone.
 */
export const keepsRealTime = (clock: Readings): boolean =>
  hasRealPace(clock) &&
  [Date.now, performance.now].every((read) => String(read).includes('[native code]'));
