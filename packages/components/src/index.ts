'use client';

export { CountdownRing, type CountdownRingProps } from './gauge/countdown-ring.js';
export type { ColorStop, GaugeColor } from './gauge/color.js';
export { ProgressBar, type ProgressBarProps } from './gauge/progress-bar.js';
export { ProgressRing, type ProgressRingProps } from './gauge/progress-ring.js';
export {
  useProgressProps,
  type ProgressProps,
  type UseProgressPropsOptions,
} from './gauge/use-progress-props.js';
export {
  CountdownSegments,
  type CountdownSegmentsProps,
  type SegmentUnit,
} from './segments/countdown-segments.js';
export { LocaleProvider, type LocaleProviderProps } from './locale/locale-provider.js';
export { CountdownRoot, type CountdownRootProps } from './parts/countdown-root.js';
export { StopwatchRoot, type StopwatchRootProps } from './parts/stopwatch-root.js';
export { TimerLabel, type TimerLabelProps } from './parts/timer-label.js';
export { TimerUnit, type TimerUnitProps } from './parts/timer-unit.js';
export { TimerValue, type TimerValueProps } from './parts/timer-value.js';
export type { AnnounceOptions } from './screen/announcer.js';
export { Countdown, type CountdownProps } from './text/countdown.js';
export { RelativeTime, type RelativeTimeProps } from './text/relative-time.js';
export { Stopwatch, type StopwatchProps } from './text/stopwatch.js';
export { TimeLeft, type TimeLeftProps } from './text/time-left.js';
export { useTimerTitle, type UseTimerTitleOptions } from './title/use-timer-title.js';
