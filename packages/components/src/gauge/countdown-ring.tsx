'use client';

import { isLocalTime, useIsHydrating, useWidgetCountdown } from '@tminus/hooks/internal';
import { forwardRef, useMemo, useState, type HTMLAttributes } from 'react';
import { shrinkToFit } from '../fit/shrink-to-fit.js';
import { textIn } from '../fit/text-width.js';
import { useLocaleDefaults } from '../locale/locale-context.js';
import { attributesOf } from '../props/attributes.js';
import { stylePart, type StylingProps } from '../props/styling.js';
import { fallbackOf } from '../props/timer-props.js';
import { Countdown, optionsOf, TEXT_PROPS, type CountdownTextProps } from '../text/countdown.js';
import { readWriting } from '../text/writing.js';
import { ProgressRing, type RingPart, type RingProps } from './progress-ring.js';
import { dropInto, holeOf, scaleInto } from './ring-hole.js';
import { readRingShape } from './ring-shape.js';
import { textsOfRun, textStyleFor, UNKNOWN_LENGTH } from './ring-text.js';

interface OwnProps
  extends CountdownTextProps, Omit<RingProps, 'value' | 'max'>, StylingProps<RingPart | 'text'> {}

export interface CountdownRingProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps> {}

/** The length before there is a value. That between two dates may depend on the reader's zone. */
function plannedLength(props: OwnProps, duration: number | undefined): number | undefined {
  const { since, to } = props;
  const isLocal = since && to && [since, to].some((date) => isLocalTime(date, props));
  return isLocal ? undefined : duration;
}

/** A ring and its text on one timer. */
export const CountdownRing = /* @__PURE__ */ forwardRef<HTMLDivElement, CountdownRingProps>(
  function CountdownRing(props, ref) {
    const { format, interval, locale, placeholder, completed, announce, urgentAt, children } =
      props;
    const { units, maxUnits, rounding, controlsRef, unstyled } = props;
    const defaults = useLocaleDefaults();
    // The ring and the text log what is wrong with these props.
    const writing = readWriting(props, defaults.locale, []);
    const { diameter, below } = holeOf(readRingShape(props, []));
    const options = optionsOf(props, writing);
    const { countdown: timer, snapshot, milestones, plannedDuration } = useWidgetCountdown(options);

    // If a server did not know the length, the text keeps the size that it was served in.
    const length = snapshot.isReady ? snapshot.duration : plannedLength(props, plannedDuration);
    const [least] = useState(useIsHydrating() && length === undefined ? UNKNOWN_LENGTH : 0);
    const message = textIn(fallbackOf(props, snapshot));
    const texts = message
      ? [message]
      : textsOfRun(Math.max(least, length ?? 0), writing, !!options.overtime, snapshot.isReady);
    const hole = useMemo(() => ({ diameter, below }), [diameter, below]);
    const textRef = useMemo(() => {
      const fitCenter = shrinkToFit(scaleInto(hole), dropInto(hole));
      return (text: HTMLElement | null) => void fitCenter(text?.parentElement ?? null);
    }, [hole]);

    return (
      <ProgressRing
        shows="remaining"
        aria-label={props['aria-labelledby'] ? undefined : defaults.timeRemaining}
        {...attributesOf(props, TEXT_PROPS)}
        urgentAt={urgentAt}
        ref={ref}
        timer={timer}
      >
        <Countdown
          {...{
            timer,
            interval,
            format,
            locale,
            placeholder,
            completed,
            announce,
            urgentAt,
            children,
          }}
          {...{ units, maxUnits, rounding, controlsRef, unstyled }}
          milestones={children && milestones}
          ref={unstyled ? undefined : textRef}
          {...stylePart(props, 'text', textStyleFor(texts, hole, !!children && !message))}
        />
      </ProgressRing>
    );
  },
);
