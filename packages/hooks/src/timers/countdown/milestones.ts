import type { Unsubscribe } from '../../clock/clock.js';
import { waitOrWake } from '../../clock/internal/wait-or-wake.js';
import { toLength, type Duration } from '../../time/duration.js';
import { badValue } from '../../time/internal/bad-value.js';
import type { CountdownOptions, CountdownTimer } from './types.js';

/** Reads milestones as milliseconds, in the order in which they pass. */
export function toMilestones(milestones: readonly Duration[] | undefined): number[] {
  if (milestones == null) return [];
  if (!Array.isArray(milestones))
    throw badValue('milestones', milestones, 'use a list of durations');
  return milestones.map((time: Duration) => toLength(time, 'milestones')).sort((a, b) => b - a);
}

/**
 * Makes a way to watch a countdown pass its milestones, on a timer that does not rest in a hidden
 * tab. It remembers the time left between watches, so that none is lost or told twice.
 */
export function trackMilestones(
  timer: CountdownTimer,
  getOptions: () => CountdownOptions,
): (times: number[]) => Unsubscribe {
  const { clock } = timer;
  let lastLeft = -Infinity;

  return (times) => {
    let stopWaiting: Unsubscribe | undefined;

    function look(): void {
      const { status, isReady, remaining } = timer.read(1);
      const { persist, onMilestone } = getOptions();
      const passed = times.findLast((time) => remaining <= time && time < lastLeft);
      const next = times.find((time) => time < remaining);
      // A stored run may yet take this one's place, and what that has passed was passed at mount.
      const isKnown = isReady && !(persist && clock.isProvisional);
      lastLeft = isKnown ? remaining : -Infinity;

      stopWaiting?.();
      const delay = status === 'running' && next !== undefined ? remaining - next : undefined;
      stopWaiting = status === 'running' ? waitOrWake(clock, delay, look) : undefined;
      if (passed !== undefined && isReady && status !== 'idle') onMilestone?.(passed);
    }

    const stopWatching = timer.watch(null, look);
    look();
    return () => {
      stopWatching();
      stopWaiting?.();
    };
  };
}
