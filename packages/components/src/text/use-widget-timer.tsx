'use client';

import { useCountdown } from '@tminus/hooks';
import type { Interval, UseCountdownOptions, UseCountdownResult } from '@tminus/hooks';
import type { ReactNode } from 'react';
import type { UrgencyProps } from '../screen/urgency.js';
import { Announcer, type AnnounceOptions } from './announcer.js';

/** What all the widgets that own a countdown take. */
export interface TimerProps extends Omit<UseCountdownOptions, 'renderTicks'>, UrgencyProps {
  /**
   * The language of digits and words.
   * @default 'en'
   */
  locale?: string;
  /** Shown in place of the time at the end. */
  completed?: ReactNode;
  /** Speaks a few milestones to screen readers. */
  announce?: boolean | AnnounceOptions;
}

type Rest<Props> = Omit<
  Props,
  Exclude<keyof UseCountdownOptions, 'renderTicks'> | 'locale' | 'announce'
>;

/**
 * Takes the timer's options out of a widget's props. The widget renders on changes of state only.
 * @returns The countdown, what to render beside the widget, and the props that are left.
 */
export function useWidgetTimer<Props extends TimerProps>(
  props: Props,
  interval: Interval,
): [countdown: UseCountdownResult, companions: ReactNode, rest: Rest<Props>] {
  const {
    to,
    duration,
    timer: shared,
    interval: given,
    autoStart,
    paused,
    overtime,
    serverNow,
    persist,
    clock,
    onTick,
    milestones,
    onMilestone,
    onComplete,
    locale,
    announce,
    ...rest
  } = props;
  const countdown = useCountdown({ ...props, interval, renderTicks: false });
  const { timer } = countdown;
  const companions = [
    announce && (
      <Announcer key="announce" timer={timer} locale={locale} {...(announce as AnnounceOptions)} />
    ),
  ];
  return [countdown, companions, rest];
}
