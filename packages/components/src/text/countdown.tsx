'use client';

import type { UseCountdownOptions, UseCountdownResult } from '@tminus/hooks';
import { badValue, useWidgetCountdown } from '@tminus/hooks/internal';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { useLocaleDefaults } from '../locale/locale-context.js';
import { attributesOf, type Names } from '../props/attributes.js';
import type { InvalidProps } from '../props/invalid-props.js';
import { useSelfLabel } from '../props/self-label.js';
import { skipUnchanged } from '../props/skip-unchanged.js';
import { STYLING_PROPS, styleRoot, type StylingProps } from '../props/styling.js';
import { fallbackOf, TIMER_PROPS, type TimerProps } from '../props/timer-props.js';
import { readUrgency } from '../props/urgency.js';
import { announcerFor } from '../screen/announcer.js';
import { guardFallback } from '../screen/guard-text.js';
import { usePainter } from '../screen/use-painter.js';
import { TextScene } from './text-scene.js';
import { Ticking } from './ticking.js';
import {
  DASHES,
  directionOf,
  FORMAT_PROPS,
  isRelative,
  lookOf,
  readWriting,
  textOf,
  type FormatProps,
  type Writing,
} from './writing.js';

export interface CountdownTextProps extends TimerProps, FormatProps {
  /**
   * Shown while there is no value: on the server, before `to` has loaded, or when it is invalid.
   * @default '--:--'
   */
  placeholder?: ReactNode | undefined;
  /** Renders the content in place of `format`, on every tick. */
  children?: ((countdown: UseCountdownResult) => ReactNode) | undefined;
}

export interface CountdownProps
  extends
    CountdownTextProps,
    StylingProps,
    Omit<HTMLAttributes<HTMLSpanElement>, keyof CountdownTextProps> {}

export const TEXT_PROPS: Names<CountdownTextProps> = /* @__PURE__ */ Object.assign(
  { placeholder: true, children: true } as const,
  FORMAT_PROPS,
  TIMER_PROPS,
);

const OWN_PROPS = /* @__PURE__ */ Object.assign({}, TEXT_PROPS, STYLING_PROPS);

function readChild(
  { children }: CountdownProps,
  invalidProps: InvalidProps,
): CountdownProps['children'] {
  if (typeof children === 'function') return children;
  if (children)
    invalidProps.push(badValue('children', typeof children, 'use a function, or `completed`'));
}

/** The options of the countdown behind a text. */
export function optionsOf(props: CountdownTextProps, writing: Writing): UseCountdownOptions {
  const options = { ...props, interval: writing.rate, renderTicks: false };
  // The app's ticks still stop at the end.
  const { overtime, completed, children, onTick } = props;
  if (!isRelative(writing) || (overtime ?? completed ?? children) !== undefined) return options;
  return {
    ...options,
    overtime: true,
    onTick: onTick && ((snapshot) => snapshot.remaining >= 0 && onTick(snapshot)),
  };
}

/** The time left, as text. Ticks are written straight to the page, and render nothing. */
export const Countdown = /* @__PURE__ */ skipUnchanged(
  /* @__PURE__ */ forwardRef<HTMLSpanElement, CountdownProps>(function Countdown(props, forwarded) {
    const invalidProps: InvalidProps = [];
    const writing = readWriting(props, useLocaleDefaults().locale, invalidProps);
    const { rate, locale } = writing;
    const child = readChild(props, invalidProps);
    const widget = useWidgetCountdown(optionsOf(props, writing), props.controlsRef);
    const { countdown, snapshot: rendered } = widget;
    const { status } = rendered;
    const hidesCalendar = writing.hasCalendar && widget.isHydrating && !child;
    const isReady = rendered.isReady && !hidesCalendar;

    const given = fallbackOf(props, { status, isReady });
    const fallback = given === undefined && !isReady && !child ? DASHES : given;
    const showsTime = fallback === undefined && !child;
    const announcer = announcerFor(props.announce, countdown, locale, invalidProps);

    const scene = new TextScene({
      source: countdown,
      writing,
      fallback,
      hasChild: !!child,
      showCalendar: hidesCalendar && widget.rerender,
      urgentMs: readUrgency(props, invalidProps),
      invalidProps,
      props,
    });
    const { ref, otherWindow } = usePainter(scene, forwarded, widget.rerender);
    const label = useSelfLabel(props);

    let content: ReactNode;
    if (fallback !== undefined) content = guardFallback(fallback);
    else if (!child) content = textOf(rendered, writing, countdown);
    else
      content = (
        <Ticking
          timer={widget.getTimer()}
          interval={rate}
          milestones={widget.milestones}
          otherWindow={otherWindow}
        >
          {child}
        </Ticking>
      );

    return (
      <>
        <span
          role="timer"
          data-tminus="countdown"
          data-status={status}
          dir={showsTime ? directionOf(writing) : undefined}
          // The server and the browser may have different versions of a locale's words.
          suppressHydrationWarning
          {...attributesOf(props, OWN_PROPS)}
          {...label}
          ref={ref}
          {...styleRoot(props, lookOf(writing))}
        >
          {content}
        </span>
        {announcer}
      </>
    );
  }),
  ['to', 'since', 'duration', 'remaining'],
);
