export { toMs, type Duration } from './time/duration.js';
export { toEpochMs, type Instant, type InstantOptions } from './time/instant.js';
export { splitDuration, type DurationParts } from './time/units.js';
export {
  formatDuration,
  formatResolution,
  type DurationFormat,
  type FormatEntry,
  type FormatFunction,
  type FormatOptions,
} from './time/format-duration.js';
export { timeParts } from './time/time-parts.js';
export type { TimePart, TimeParts, TimeUnit } from './time/internal/split.js';
export type { TimePartsOptions } from './time/internal/split-options.js';
export { resolveLocale } from './time/internal/intl.js';
export type { Easing } from './time/easing.js';

export type { Clock, ClockOption, Timer, TimeSource, Unsubscribe } from './clock/clock.js';
export { systemClock } from './clock/system-clock.js';
export { createClock } from './clock/create-clock.js';
export {
  createServerClock,
  type ServerClock,
  type ServerClockOptions,
  type ServerClockStatus,
} from './clock/server-clock.js';
export { createWorkerClock, type WorkerClock } from './clock/worker-clock.js';

export type { Interval, Rate } from './timers/internal/rate.js';
export type { Period } from './timers/internal/beat.js';
export { formatRelativeTime } from './timers/relative/format-relative-time.js';
export type { RelativeTimeOptions } from './time/wording.js';
export { createCountdown } from './timers/countdown/create-countdown.js';
export type * from './timers/countdown/types.js';
export { createPausableTimer } from './timers/pausable/create-pausable-timer.js';
export type {
  PausableTimer,
  PausableTimerOptions,
  PausableTimerStatus,
} from './timers/pausable/types.js';
export { createStopwatch } from './timers/stopwatch/create-stopwatch.js';
export type * from './timers/stopwatch/types.js';
export { createDeferrer } from './timers/debounce/create-deferrer.js';
export type { DeferOptions, Deferrer, DeferrerOptions } from './timers/debounce/deferrer.js';
export { createAnimatedProgress } from './timers/animation/create-animated-progress.js';
export type {
  AnimatedProgress,
  AnimationOptions,
  AnimationSnapshot,
  AnimationStatus,
} from './timers/animation/types.js';
export { createSequence } from './timers/sequence/create-sequence.js';
export type * from './timers/sequence/types.js';
export { persisted, type PersistedOptions } from './timers/persistence/persisted.js';
export type { Persistence } from './timers/internal/link.js';

export type { AsyncOptions } from './async/internal/wait.js';
export { delay } from './async/delay.js';
export { doWhile } from './async/do-while.js';
export { periodic, type PeriodicOptions } from './async/periodic.js';
export { takeWhile } from './async/take-while.js';
export { timeout, TimeoutError, type TimeoutOptions, type TimeoutSink } from './async/timeout.js';
