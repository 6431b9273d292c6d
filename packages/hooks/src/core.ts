export { toMs, type Duration } from './time/duration.js';
export { toEpochMs, type Instant } from './time/instant.js';
export { splitDuration, type DurationParts } from './time/units.js';
export {
  formatDuration,
  formatResolution,
  type DurationFormat,
  type FormatOptions,
} from './time/format-duration.js';
export type { Easing } from './time/easing.js';

export type { Clock, ClockOption, Timer, Unsubscribe } from './clock/clock.js';
export { systemClock } from './clock/system-clock.js';

export type { Interval, Rate } from './timers/live.js';
export type { Period } from './timers/beat.js';
export { createCountdown } from './timers/countdown/create-countdown.js';
export type * from './timers/countdown/types.js';
export {
  createPausableTimer,
  type PausableTimer,
  type PausableTimerOptions,
  type PausableTimerStatus,
} from './timers/pausable-timer.js';
export {
  createStopwatch,
  type Lap,
  type Stopwatch,
  type StopwatchOptions,
  type StopwatchSnapshot,
  type StopwatchStatus,
} from './timers/stopwatch.js';
export {
  createDeferrer,
  type DeferOptions,
  type Deferrer,
  type DeferrerOptions,
} from './timers/deferrer.js';
export {
  createAnimatedProgress,
  type AnimatedProgress,
  type AnimationOptions,
  type AnimationSnapshot,
  type AnimationStatus,
} from './timers/animation.js';
