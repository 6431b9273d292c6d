'use client';

import { formatDuration, formatResolution, toMs } from '@tminus/hooks';
import type { DurationFormat, Rate, UseCountdownResult } from '@tminus/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { follow, toPaintRate } from '../screen/follow.js';
import { toUrgentMs } from '../screen/urgency.js';
import { useElementEffect } from '../screen/use-element-effect.js';
import { Ticking } from './ticking.js';
import { useWidgetTimer, type TimerProps } from './use-widget-timer.js';

export interface CountdownTextProps extends TimerProps {
  /**
   * As in `formatDuration`. The text updates as often as its smallest unit changes.
   * @default 'auto'
   */
  format?: DurationFormat;
  /**
   * Shown while there is no value: on the server, before `to` has loaded, or when it is invalid.
   * @default '--:--'
   */
  placeholder?: ReactNode;
  /** Renders the content in place of `format`, on every tick. */
  children?: (countdown: UseCountdownResult) => ReactNode;
}

export interface CountdownProps
  extends CountdownTextProps, Omit<HTMLAttributes<HTMLSpanElement>, keyof CountdownTextProps> {}

/** The given interval, else the one that the format needs. */
export function rateOf({ interval, format }: CountdownTextProps): Rate {
  if (interval === undefined) return toPaintRate(formatResolution(format));
  return interval === null || interval === 'frame' ? interval : toMs(interval, 'interval');
}

/** Keeps the text node that React made, unless a page translator has replaced it. */
function write(element: Element, text: string): void {
  const node = element.firstChild;
  if (!node?.nodeValue) element.textContent = text;
  else if (node.nodeValue !== text) node.nodeValue = text;
}

/** The time left, as text. Ticks are written straight to the page, and render nothing. */
export const Countdown = /* @__PURE__ */ forwardRef<HTMLSpanElement, CountdownProps>(
  function Countdown(props, forwarded) {
    const { locale } = props;
    const rate = rateOf(props);
    const [countdown, companions, rest] = useWidgetTimer(props, rate);
    const {
      format = 'auto',
      placeholder,
      completed,
      urgentAt,
      children,
      style,
      ...attributes
    } = rest;
    const { timer, status, isReady } = countdown;

    const standIn = !isReady ? placeholder : status === 'completed' ? completed : undefined;
    const text =
      standIn === undefined &&
      isReady &&
      !children &&
      formatDuration(countdown.remaining, { format, locale });
    const urgentMs = toUrgentMs(urgentAt);

    // React writes `text` only when it changes, and then this runs again before anything is painted.
    const ref = useElementEffect(
      (element: HTMLSpanElement) =>
        follow(
          element,
          timer,
          () => rate,
          urgentMs,
          ({ remaining }) => {
            if (text) write(element, formatDuration(remaining, { format, locale }));
          },
        ),
      [timer, rate, urgentMs, text, format, locale],
      forwarded,
    );

    return (
      <>
        <span
          role="timer"
          data-tminus="countdown"
          data-status={status}
          dir={text && !/^(long|short|narrow)$/.test(format) ? 'ltr' : undefined}
          // The server and the browser may have different versions of a locale's words.
          suppressHydrationWarning
          {...attributes}
          ref={ref}
          style={{ fontVariantNumeric: 'tabular-nums', ...style }}
        >
          {text ||
            (standIn !== undefined ? (
              standIn
            ) : children ? (
              <Ticking timer={timer} interval={rate}>
                {children}
              </Ticking>
            ) : (
              '--:--'
            ))}
        </span>
        {companions}
      </>
    );
  },
);
