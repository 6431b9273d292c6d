// An app often works out a time from the clock in each render. Once that time has passed, a callback
// that sets state would bring a new one that has passed too, and so run again. These tests tell
// such a value from a real change.

/** Allows for a length that the app has rounded to whole seconds. */
const SAME_END_MS = 1000;

/** Allows for the time between the app's reading of the clock and ours. */
const SAME_LEAD_MS = 250;

/**
 * Whether a length has run below 0 towards the same end as the last one, as `end - Date.now()` does.
 * A length of exactly 0 may be a real next step.
 * @param untilLastEnd The milliseconds until the last length ends, which may be negative.
 */
export const isSameEnd = (length: number, untilLastEnd: number): boolean =>
  length < 0 && Math.abs(length - untilLastEnd) < SAME_END_MS;

/** An option in milliseconds, and the time at which it was first read. */
export interface Reading {
  value: number;
  readAt: number;
}

/** Whether a date has moved on as far as the clock has, as `new Date()` does. */
export function movesWithClock(last: Reading, next: Reading): boolean {
  const moved = next.value - last.value;
  return moved > 0 && Math.abs(moved - (next.readAt - last.readAt)) < SAME_LEAD_MS;
}

/** A date that is this little behind the clock was read from it in the same render. */
const SAME_RENDER_MS = 2;

/**
 * Whether a date that had passed when it was read has only moved with the clock since.
 * @param hasBeenAhead Whether the component has had a date in the future. It may then be setting
 *   short deadlines that pass before a slow render, so only the present moment itself is matched.
 */
export function isSamePast(last: Reading, next: Reading, hasBeenAhead?: boolean): boolean {
  const isPast = ({ value, readAt }: Reading): boolean =>
    value <= readAt && !(hasBeenAhead && readAt - value > SAME_RENDER_MS);
  return isPast(last) && isPast(next) && movesWithClock(last, next);
}
