'use client';

import { formatDuration } from '@tminus/hooks';
import { forwardRef, type HTMLAttributes } from 'react';
import { Countdown, rateOf, type CountdownTextProps } from '../text/countdown.js';
import { useWidgetTimer } from '../text/use-widget-timer.js';
import { DEFAULT_RING_SIZE, ProgressRing, type RingProps } from './progress-ring.js';

interface OwnProps extends CountdownTextProps, Omit<RingProps, 'value'> {}

export interface CountdownRingProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps> {}

/** A ring and its text on one timer. */
export const CountdownRing = /* @__PURE__ */ forwardRef<HTMLDivElement, CountdownRingProps>(
  function CountdownRing(props, ref) {
    const { locale, interval, urgentAt, size = DEFAULT_RING_SIZE } = props;
    const [{ timer, duration }, companions, rest] = useWidgetTimer(props, rateOf(props));
    const { format, placeholder, completed, children, ...ring } = rest;

    // Sized for the text at full length, so that it keeps one size through a run. Words may wrap.
    const fit = 1.15 / formatDuration(duration, { format }).length;
    const ofRing = (share: number): string =>
      `calc(var(--tminus-ring-size, ${size}px) * ${share.toFixed(3)})`;
    const textStyle = {
      display: 'block',
      maxWidth: ofRing(0.75),
      fontSize: `var(--tminus-ring-font-size, ${ofRing(Math.min(0.22, Math.max(0.1, fit)))})`,
      lineHeight: 1.15,
    };

    return (
      <ProgressRing
        shows="remaining"
        aria-label={ring['aria-labelledby'] ? undefined : 'Time remaining'}
        {...ring}
        ref={ref}
        timer={timer}
      >
        <Countdown
          {...{ timer, interval, format, locale, placeholder, completed, urgentAt, children }}
          style={textStyle}
        />
        {companions}
      </ProgressRing>
    );
  },
);
