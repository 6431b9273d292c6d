'use client';

import type { CountdownSnapshot, TimePartsOptions } from '@tminus/hooks';
import {
  momentOf,
  needsCalendar,
  nextChange,
  readSplit,
  resolutionOf,
  toPaintRate,
  toUnits,
  useWidgetCountdown,
  type Split,
} from '@tminus/hooks/internal';
import { forwardRef, useState } from 'react';
import type { CSSProperties, HTMLAttributes, ReactNode } from 'react';
import { mergeLabels, useLocaleDefaults, type Labels } from '../locale/locale-context.js';
import { attributesOf, type Names } from '../props/attributes.js';
import { readChoice } from '../props/choice.js';
import type { InvalidProps } from '../props/invalid-props.js';
import { useSelfLabel } from '../props/self-label.js';
import { STYLING_PROPS, styleRoot, type StylingProps } from '../props/styling.js';
import { fallbackOf, readLocale, TIMER_PROPS, type TimerProps } from '../props/timer-props.js';
import { readUrgency } from '../props/urgency.js';
import { announcerFor } from '../screen/announcer.js';
import type { Scene } from '../screen/painter.js';
import { usePainter } from '../screen/use-painter.js';
import { VISUALLY_HIDDEN } from '../screen/visually-hidden.js';
import { drawTiles } from './draw-tiles.js';
import { Message, MESSAGE_ROOT } from './message.js';
import type { Variant } from './motion.js';
import { labelWidthOf, layoutOf, readingAt, type RunMoment } from './reading.js';
import { Row, type RowPart } from './row.js';
import type { LabelFormat } from './words.js';

/** The units of whole seconds or more. */
export type SegmentUnit = 'years' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds';

interface OwnProps extends Omit<TimerProps, 'interval'>, TimePartsOptions, StylingProps<RowPart> {
  /**
   * How a digit changes.
   * @default 'plain'
   */
  variant?: Variant | undefined;
  /** Shown between tiles, and hidden from screen readers. */
  separator?: ReactNode | undefined;
  /**
   * How much room the locale's labels take: `minutes`, `min` or `m`.
   * @default 'long'
   */
  labelFormat?: LabelFormat | undefined;
  /** Labels to use in place of the locale's. */
  labels?: Labels | undefined;
  /**
   * Shown while there is no value.
   * @default tiles of dashes
   */
  placeholder?: ReactNode | undefined;
}

export interface CountdownSegmentsProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | 'children'> {}

const OWN_PROPS: Names<OwnProps> = /* @__PURE__ */ Object.assign(
  {
    units: true,
    maxUnits: true,
    rounding: true,
    variant: true,
    labelFormat: true,
    labels: true,
    hideLeadingZeros: true,
    separator: true,
    placeholder: true,
  } as const,
  TIMER_PROPS,
  STYLING_PROPS,
);

const VARIANTS = ['plain', 'slide', 'flip'] as const;
const LABEL_FORMATS = ['long', 'short', 'narrow'] as const;

const ROOT: CSSProperties = {
  position: 'relative',
  display: 'inline-flex',
  maxWidth: '100%',
  boxSizing: 'border-box',
  fontSize: 'var(--tminus-segments-size, 2.5rem)',
  fontWeight: 600,
  fontVariantNumeric: 'tabular-nums',
  // The geometry is in widths and heights, which vertical text would not turn with it.
  writingMode: 'horizontal-tb',
};

/** An unknown unit is a mistake in the code, so it throws. JavaScript may give `"hours,minutes"`. */
function readTileSplit(props: OwnProps, invalidProps: InvalidProps): Split {
  const { units: rawUnits, maxUnits, rounding, hideLeadingZeros } = props;
  const isText = typeof rawUnits === 'string' && rawUnits;
  const list = isText ? (String(rawUnits).split(',') as SegmentUnit[]) : rawUnits;
  const units = Array.isArray(list) && list.length ? toUnits(list) : list;
  return readSplit({ units, maxUnits, rounding, hideLeadingZeros }, invalidProps);
}

/** The time left as a row of tiles, one for each unit. */
export const CountdownSegments = /* @__PURE__ */ forwardRef<HTMLDivElement, CountdownSegmentsProps>(
  function CountdownSegments(props, forwarded) {
    const invalidProps: InvalidProps = [];
    const defaults = useLocaleDefaults();
    const rawLocale = props.locale || defaults.locale;
    const locale = readLocale(rawLocale, invalidProps);
    const split = readTileSplit(props, invalidProps);
    const variant = readChoice('variant', props.variant, VARIANTS, invalidProps);
    const wording = {
      split,
      locale,
      labelFormat: readChoice('labelFormat', props.labelFormat, LABEL_FORMATS, invalidProps),
      labels: mergeLabels(defaults.labels, props.labels),
      speaksLabels: locale === 'en' && rawLocale !== 'en',
    };
    const rate = toPaintRate(resolutionOf(split));
    const { countdown: timer, snapshot: first } = useWidgetCountdown(
      { ...props, interval: rate, renderTicks: false },
      props.controlsRef,
    );
    const fallback = fallbackOf(props, first);
    const announcer = announcerFor(props.announce, timer, locale, invalidProps);

    // React makes the elements, and the painter asks for others when a reading does not fit them.
    // The calendar is the browser's, so a server render leaves it blank.
    const hasCalendar = needsCalendar(split);
    const toMoment = (snapshot: CountdownSnapshot | undefined): RunMoment | undefined =>
      snapshot?.isReady
        ? { ...momentOf(snapshot, hasCalendar ? timer : undefined), duration: snapshot.duration }
        : undefined;
    const [asked, ask] = useState<{ moment: RunMoment | undefined }>();
    const known = asked ? asked.moment : hasCalendar ? undefined : toMoment(first);
    const rendered = readingAt(known, wording);

    const draw: Scene['draw'] = (root, snapshot, isTick) => {
      if (fallback !== undefined) return;
      const moment = toMoment(snapshot);
      const reading = readingAt(moment, wording);
      drawTiles(root, reading, isTick ? variant : 'plain');
      if (layoutOf(reading) !== layoutOf(rendered)) ask({ moment });
    };
    const lastsFor = (exact: CountdownSnapshot): number =>
      exact.remaining - nextChange(toMoment(exact)!, split);
    const urgentMs = readUrgency(props, invalidProps);
    const { ref } = usePainter(
      { source: timer, rate, lastsFor, urgentMs, invalidProps, draw },
      forwarded,
    );
    const label = useSelfLabel(props);

    return (
      <>
        <div
          role="timer"
          data-tminus="segments"
          data-status={first.status}
          data-variant={variant}
          dir={fallback === undefined && props.unstyled ? 'ltr' : undefined}
          {...attributesOf(props, OWN_PROPS)}
          {...label}
          ref={ref}
          {...styleRoot(props, fallback === undefined ? ROOT : { ...ROOT, ...MESSAGE_ROOT })}
        >
          {fallback !== undefined ? (
            fallback !== null && <Message unstyled={props.unstyled}>{fallback}</Message>
          ) : (
            <>
              <span style={VISUALLY_HIDDEN} suppressHydrationWarning>
                {rendered.sentence}
              </span>
              <Row
                reading={rendered}
                variant={variant}
                separator={props.separator === false ? undefined : (props.separator ?? undefined)}
                labelWidth={labelWidthOf(wording)}
                gap={props.style?.columnGap ?? props.style?.gap}
                styling={props}
                dir={props.dir ?? 'ltr'}
              />
            </>
          )}
        </div>
        {announcer}
      </>
    );
  },
);
