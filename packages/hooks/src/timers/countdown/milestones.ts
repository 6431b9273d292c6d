import type { Unsubscribe } from '../../clock/clock.js';
import { waitOrWake } from '../../clock/internal/wait-or-wake.js';
import { batch } from '../internal/event-queue.js';
import type { CountdownBase } from './base.js';
import type { FiredCallbacks } from './fired-callbacks.js';
import type { CountdownSnapshot, CountdownTimer } from './types.js';

/** A correction that adds no more than this is network jitter, and does not undo a milestone. */
const JITTER_MS = 2000;

/**
 * The smallest of `times` that an exact snapshot has reached.
 * @param last The milestone that this run had already reached. Jitter does not undo it.
 */
export function milestoneOf(
  times: readonly number[],
  { isReady, remaining }: CountdownSnapshot,
  last: number | null | undefined,
): number | null {
  const slack = (time: number): number => ((last ?? Infinity) <= time ? JITTER_MS : 0);
  return times.findLast((time) => isReady && remaining <= time + slack(time)) ?? null;
}

export interface MilestoneTracker {
  /**
   * Waits for the next of `times`.
   * @param hasFiredEnd Whether the completion has fired. A negative milestone waits for that.
   * @returns The milestone to fire: the last one passed since the previous update.
   */
  update(times: readonly number[], hasFiredEnd: boolean, left?: number): number | undefined;
  /** Stops waiting. What passes meanwhile is found by the next update. */
  stop(): void;
}

/** Tracks the milestones of one component. Its timer also runs in a hidden page. */
export function trackMilestones(
  timer: CountdownTimer,
  base: CountdownBase | undefined,
  onDue: () => void,
): MilestoneTracker {
  let fired: FiredCallbacks | undefined;
  /** The least time left since the milestones were armed. Only those below it can still fire. */
  let lowest = -Infinity;
  let lastFired = Infinity;
  let stopWaiting: Unsubscribe | undefined;

  function wake(): void {
    batch(() => {
      base?.catchUp();
      onDue();
    });
  }

  return {
    update(times, hasFiredEnd, leftOverride) {
      const { status, isReady, remaining } = timer.read(1);
      const left = leftOverride ?? remaining;
      const next = times.find((time) => time < remaining);
      const isMoving = status === 'running' || base?.sample(1).changesIn;
      stopWaiting?.();
      if (isReady && isMoving && next !== undefined)
        stopWaiting = waitOrWake(timer.clock, remaining - next, wake);
      if (!isReady || base?.isRestoring) return;

      // Milestones that a run has passed when it begins, or when it is first seen, do not fire.
      if (status === 'idle' || (base ? fired !== base.fired : left > lowest)) {
        fired = base?.fired;
        lastFired = fired?.milestone ?? Infinity;
        lowest = -Infinity;
      }
      // A correction by more than jitter lets those milestones fire after all, unless they already
      // have.
      if (left > lowest + JITTER_MS) lowest = Math.min(left, lastFired);
      const reached = times.findLast((time) => left <= time) ?? Infinity;
      if (status === 'idle' || (reached < 0 && (!hasFiredEnd || base?.isEndPending))) return;
      const isNew = reached < lowest;
      lowest = Math.min(lowest, left);
      if (!isNew) return;
      base?.noteMilestone(reached);
      return (lastFired = reached);
    },
    stop: () => stopWaiting?.(),
  };
}
