// The state of an animation, and every way in which it can change.
import { valueAt, type Setting, type Track } from './setting.js';

/** A movement along a track. Its `position` and `target` are measured in passes. */
export interface Motion {
  status: 'idle' | 'running' | 'paused' | 'completed';
  position: number;
  target: number;
  /** The option that it is heading for, unless `animateTo` named a value. */
  aim: 'from' | 'to' | undefined;
  /** A track to use in place of the setting's, up to a position. */
  detour?: Track & { until: number };
}

export const atStart = (status: Motion['status'], { passes }: Setting): Motion => ({
  status,
  position: 0,
  target: passes,
  aim: 'to',
});

/** The point within its pass of a position. A whole number is the end of a pass. */
const withinPass = (position: number): number => position && (position % 1 || 1);

export function valueOf({ position, detour }: Motion, setting: Setting): number {
  return detour && position <= detour.until
    ? valueAt(position - (detour.until - 1), detour, setting.curve)
    : valueAt(withinPass(position), setting, setting.curve);
}

/** A glide to an `animateTo` value is forward if it moves the same way as `from` to `to`. */
export function directionOf({ aim, detour }: Motion, { from, to }: Setting): 'forward' | 'reverse' {
  const isBack = aim ? aim === 'from' : !!detour && (detour.to - detour.from) * (to - from) < 0;
  return isBack ? 'reverse' : 'forward';
}

/** The motion after some milliseconds of running. */
export function advance(motion: Motion, ms: number, length: number): Motion {
  const { position, target } = motion;
  if (!length) return { ...motion, position: target === Infinity ? 1 : target };
  const travelled = ms / length;
  return {
    ...motion,
    position:
      target > position
        ? Math.min(target, position + travelled)
        : Math.max(target, position - travelled),
  };
}

/** One pass from the present value to any other. */
export const glide = (
  motion: Motion,
  setting: Setting,
  to: number,
  aim?: Motion['aim'],
): Motion => ({
  status: 'running',
  position: 0,
  target: 1,
  aim,
  detour: { from: valueOf(motion, setting), to, until: 1 },
});

export function forward(motion: Motion, setting: Setting): Motion {
  if (motion.detour && motion.aim !== 'to') return glide(motion, setting, setting.to, 'to');
  const isAtEnd = motion.position >= (motion.detour ? motion.target : setting.passes);
  if (isAtEnd) return atStart('running', setting);
  return { ...motion, status: 'running', target: setting.passes, aim: 'to' };
}

export function reverse(motion: Motion, setting: Setting): Motion {
  if (motion.detour) return glide(motion, setting, setting.from, 'from');
  return { status: 'running', position: withinPass(motion.position), target: 0, aim: 'from' };
}

export const stop = (motion: Motion): Motion =>
  motion.status === 'running' ? { ...motion, status: 'paused' } : motion;

export const resume = (motion: Motion): Motion =>
  motion.status === 'paused' ? { ...motion, status: 'running' } : motion;

export function start(motion: Motion, setting: Setting): Motion {
  const isAtRest = motion.status === 'idle' || motion.status === 'completed';
  return isAtRest ? atStart('running', setting) : resume(motion);
}

export const seek = (motion: Motion, t: number): Motion => ({
  status: motion.status === 'running' ? 'running' : 'paused',
  position: Math.min(1, Math.max(0, t)),
  target: motion.target,
  aim: motion.target ? 'to' : 'from',
});

export const complete = (motion: Motion): Motion => ({
  ...motion,
  status: 'completed',
  position: motion.target,
});

/** Carries a motion over to a new setting, so that its value does not jump. */
export function adapt(motion: Motion, before: Setting, after: Setting): Motion {
  const { status, position, aim, detour } = motion;
  if (status === 'idle') return motion;
  const glideTo = (end: 'from' | 'to'): Motion => ({
    ...glide(motion, before, after[end], end),
    status: status === 'paused' ? status : 'running',
  });
  // A new `to` wins over the value that was given to `animateTo`.
  if (!aim) return before.to === after.to ? motion : glideTo('to');
  if (!position && !detour && aim === 'to') return atStart(status, after);

  // The pass under way is always finished.
  const until = Math.max(1, Math.ceil(position));
  const isLooping = aim === 'to' && status !== 'completed';
  const target = isLooping ? Math.max(until, after.passes) : motion.target;
  if (before[aim] === after[aim]) return { ...motion, target };

  if (!isLooping) return glideTo(aim);
  const track = { from: valueOf(motion, before), to: after[aim], until };
  return { status, position: until - 1, target, aim, detour: track };
}
