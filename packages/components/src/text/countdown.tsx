'use client';

import { formatDuration, useCountdown, type UseCountdownResult } from '@tminus/hooks';
import { forwardRef, type CSSProperties, type HTMLAttributes, type ReactNode } from 'react';
import { attributesOf, type Names } from '../props/attributes.js';
import { badProp, type Slips } from '../props/slips.js';
import { readLocale, TIMER_PROPS, type TimerProps } from '../props/timer-props.js';
import { readUrgency } from '../props/urgency.js';
import { announcerFor } from '../screen/announcer.js';
import { guardText } from '../screen/guard-text.js';
import type { Scene } from '../screen/painter.js';
import { usePainter } from '../screen/use-painter.js';
import { writeText } from '../screen/write-text.js';
import { directionOf, readWriting, type FormatProps } from './format-props.js';
import { Ticking } from './ticking.js';

export interface CountdownTextProps extends TimerProps, Pick<FormatProps, 'format'> {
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

export const TEXT_PROPS: Names<CountdownTextProps> = /* @__PURE__ */ Object.assign(
  { format: true, placeholder: true, children: true } as const,
  TIMER_PROPS,
);

const DASHES = '--:--';
const TEXT: CSSProperties = { fontVariantNumeric: 'tabular-nums' };

function readChild({ children }: CountdownProps, slips: Slips): CountdownProps['children'] {
  if (typeof children === 'function') return children;
  if (children) slips.push(badProp('children', typeof children, 'use a function, or `completed`'));
}

/** The time left, as text. Ticks are written straight to the page, and render nothing. */
export const Countdown = /* @__PURE__ */ forwardRef<HTMLSpanElement, CountdownProps>(
  function Countdown(props, forwarded) {
    const slips: Slips = [];
    const locale = readLocale(props, slips);
    const { format, rate } = readWriting(props, slips);
    const child = readChild(props, slips);
    const { timer, status, isReady, remaining } = useCountdown({
      ...props,
      interval: rate,
      renderTicks: false,
    });

    const given = !isReady
      ? props.placeholder
      : status === 'completed'
        ? props.completed
        : undefined;
    const standIn = given === undefined && !isReady && !child ? DASHES : given;
    const showsTime = standIn === undefined && !child;
    const announcer = announcerFor(props.announce, timer, locale, slips);

    const draw: Scene['draw'] = (root, snapshot) => {
      if (typeof standIn === 'string') writeText(root, standIn);
      else if (showsTime)
        writeText(
          root,
          snapshot?.isReady ? formatDuration(snapshot.remaining, { format, locale }) : DASHES,
        );
    };
    const urgentMs = readUrgency(props, slips);
    const { ref, view } = usePainter({ source: timer, rate, urgentMs, slips, draw }, forwarded);

    function renderContent(): ReactNode {
      if (standIn !== undefined) return typeof standIn === 'object' ? guardText(standIn) : standIn;
      if (!child) return formatDuration(remaining, { format, locale });
      return (
        <Ticking {...{ timer, view }} interval={rate}>
          {child}
        </Ticking>
      );
    }

    return (
      <>
        <span
          role="timer"
          data-tminus="countdown"
          data-status={status}
          dir={showsTime ? directionOf(format) : undefined}
          // The server and the browser may have different versions of a locale's words.
          suppressHydrationWarning
          {...attributesOf(props, TEXT_PROPS)}
          ref={ref}
          style={props.style ? { ...TEXT, ...props.style } : TEXT}
        >
          {renderContent()}
        </span>
        {announcer}
      </>
    );
  },
);
