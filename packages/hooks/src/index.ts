export * from './core.js';

export { ClockProvider, useClock, type ClockProviderProps } from './react/clock-provider.js';
export {
  useAnimatedProgress,
  type UseAnimatedProgressOptions,
  type UseAnimatedProgressResult,
} from './react/use-animated-progress.js';
export {
  useCountdown,
  type UseCountdownOptions,
  type UseCountdownResult,
} from './react/use-countdown.js';
export {
  useDebouncedCallback,
  type DebouncedCallback,
  type DebouncedCallbackOptions,
} from './react/use-debounced-callback.js';
export { useDebouncedState, type UseDebouncedStateResult } from './react/use-debounced-state.js';
export { useDebouncedValue, type DebouncedValueOptions } from './react/use-debounced-value.js';
export { useDeferred, type UseDeferredResult } from './react/use-deferred.js';
export {
  useIdle,
  type IdleStatus,
  type UseIdleOptions,
  type UseIdleResult,
} from './react/use-idle.js';
export { useInterval } from './react/use-interval.js';
export { useNow, type UseNowOptions } from './react/use-now.js';
export { usePageVisible } from './react/use-page-visible.js';
export { usePausableTimer, type UsePausableTimerResult } from './react/use-pausable-timer.js';
export {
  useStopwatch,
  type UseStopwatchOptions,
  type UseStopwatchResult,
} from './react/use-stopwatch.js';
export {
  useThrottledCallback,
  type ThrottledCallbackOptions,
} from './react/use-throttled-callback.js';
export { useTimeLeft, type UseTimeLeftOptions } from './react/use-time-left.js';
export { useTimeParts } from './react/use-time-parts.js';
export { useTimeout } from './react/use-timeout.js';
export { useAsyncIterable, type UseAsyncIterableResult } from './react/use-async-iterable.js';
export { usePolling, type UsePollingOptions, type UsePollingResult } from './react/use-polling.js';
export {
  useSequence,
  type UseSequenceOptions,
  type UseSequenceResult,
} from './react/use-sequence.js';
