'use client';

import { useStopwatch } from '@tminus/hooks';
import type { StopwatchControls, UseStopwatchOptions, UseStopwatchResult } from '@tminus/hooks';
import { useControls } from '@tminus/hooks/internal';
import { useImperativeHandle, type Ref } from 'react';
import type { Names } from './attributes.js';

/** What all the widgets that own a stopwatch take. */
export interface StopwatchTimerProps extends UseStopwatchOptions {
  /**
   * The language of digits and words.
   * @default that of the nearest `<LocaleProvider>`, else 'en'
   */
  locale?: string | undefined;
  /** Gets the stopwatch's controls. `ref` is the element. */
  controlsRef?: Ref<StopwatchControls> | undefined;
}

export const STOPWATCH_PROPS: Names<StopwatchTimerProps> = {
  since: true,
  timeZone: true,
  dateOrder: true,
  serverNow: true,
  timer: true,
  autoStart: true,
  paused: true,
  offset: true,
  interval: true,
  persist: true,
  clock: true,
  locale: true,
  controlsRef: true,
};

/** The stopwatch behind a widget. It renders no ticks. */
export function useWidgetStopwatch(props: StopwatchTimerProps): UseStopwatchResult {
  const stopwatch = useStopwatch({ ...props, interval: null });
  const { start, pause, resume, reset, restart, lap, getElapsed } = stopwatch;
  const controls = useControls({ start, pause, resume, reset, restart, lap, getElapsed });
  useImperativeHandle(props.controlsRef, () => controls, [controls]);
  return stopwatch;
}
