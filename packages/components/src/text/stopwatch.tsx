'use client';

import { useStopwatch } from '@tminus/hooks';
import type { Rate, UseStopwatchResult } from '@tminus/hooks';
import { badValue, useIsHydrating, useRerender } from '@tminus/hooks/internal';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { useLocaleDefaults } from '../locale/locale-context.js';
import { attributesOf, type Names } from '../props/attributes.js';
import type { InvalidProps } from '../props/invalid-props.js';
import { useSelfLabel } from '../props/self-label.js';
import { skipUnchanged } from '../props/skip-unchanged.js';
import {
  STOPWATCH_PROPS,
  useWidgetStopwatch,
  type StopwatchTimerProps,
} from '../props/stopwatch-props.js';
import { STYLING_PROPS, styleRoot, type StylingProps } from '../props/styling.js';
import { guardFallback, guardText } from '../screen/guard-text.js';
import { usePainter } from '../screen/use-painter.js';
import { useTimerInWindow } from '../screen/use-timer-in-window.js';
import { TextScene } from './text-scene.js';
import {
  DASHES,
  directionOf,
  FORMAT_PROPS,
  lookOf,
  readWriting,
  textOf,
  type FormatProps,
} from './writing.js';

interface StopwatchOwnProps extends StopwatchTimerProps, FormatProps, StylingProps {
  /**
   * Shown while there is no value: on the server, before `since` has loaded, or when it is invalid.
   * @default '--:--'
   */
  placeholder?: ReactNode | undefined;
  /** Renders the content in place of `format`, on every tick. */
  children?: ((stopwatch: UseStopwatchResult) => ReactNode) | undefined;
}

export interface StopwatchProps
  extends StopwatchOwnProps, Omit<HTMLAttributes<HTMLSpanElement>, keyof StopwatchOwnProps> {}

const OWN_PROPS: Names<StopwatchOwnProps> = /* @__PURE__ */ Object.assign(
  { placeholder: true, children: true } as const,
  STOPWATCH_PROPS,
  FORMAT_PROPS,
  STYLING_PROPS,
);

interface TickingProps extends Required<Pick<StopwatchOwnProps, 'children'>> {
  stopwatch: UseStopwatchResult;
  interval: Rate;
  /** The window that it is shown in, if that is not this one. */
  otherWindow: Window | undefined;
}

/** Renders on every tick, so that the widget around it need not. */
function Ticking({ stopwatch, interval, otherWindow, children }: TickingProps): ReactNode {
  const ticking = useStopwatch({ timer: useTimerInWindow(otherWindow, stopwatch.timer), interval });
  return guardText(children(stopwatch.error ? stopwatch : ticking));
}

/** The time spent, as text, rounded down. Ticks are written straight to the page, and render nothing. */
export const Stopwatch = /* @__PURE__ */ skipUnchanged(
  /* @__PURE__ */ forwardRef<HTMLSpanElement, StopwatchProps>(function Stopwatch(props, forwarded) {
    const invalidProps: InvalidProps = [];
    const writing = readWriting(props, useLocaleDefaults().locale, invalidProps);
    const { rate } = writing;
    const stopwatch = useWidgetStopwatch(props);
    const rerender = useRerender();
    const child = typeof props.children === 'function' ? props.children : undefined;
    if (props.children && !child)
      invalidProps.push(badValue('children', typeof props.children, 'use a function'));
    const hidesCalendar = useIsHydrating() && writing.hasCalendar && !child;
    const isReady = stopwatch.isReady && !hidesCalendar;
    const fallback = isReady ? undefined : props.placeholder;

    const scene = new TextScene({
      source: stopwatch.timer,
      writing,
      fallback,
      hasChild: !!child,
      showCalendar: hidesCalendar && rerender,
      invalidProps,
      props,
    });
    const { ref, otherWindow } = usePainter(scene, forwarded, rerender);
    const label = useSelfLabel(props);

    function renderContent(): ReactNode {
      if (fallback !== undefined) return guardFallback(fallback);
      if (!child) return isReady ? textOf(stopwatch, writing, stopwatch.timer) : DASHES;
      return (
        <Ticking stopwatch={stopwatch} interval={rate} otherWindow={otherWindow}>
          {child}
        </Ticking>
      );
    }

    return (
      <span
        role="timer"
        data-tminus="stopwatch"
        data-status={stopwatch.status}
        dir={isReady && !child ? directionOf(writing) : undefined}
        // The server and the browser may have different versions of a locale's words.
        suppressHydrationWarning
        {...attributesOf(props, OWN_PROPS)}
        {...label}
        {...styleRoot(props, lookOf(writing))}
        ref={ref}
      >
        {renderContent()}
      </span>
    );
  }),
);
