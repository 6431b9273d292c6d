'use client';

import { badValue, useWidgetCountdown } from '@tminus/hooks/internal';
import { forwardRef, useState } from 'react';
import type { CSSProperties, HTMLAttributes, ReactNode } from 'react';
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
import { labelWidthOf, layoutOf, readingAt, type Labels, type Moment } from './reading.js';
import { Row, type RowPart } from './row.js';
import { needsCalendar, resolutionOf, sortUnits, type Unit } from './split.js';
import type { LabelFormat } from './words.js';

interface OwnProps extends Omit<TimerProps, 'interval'>, StylingProps<RowPart> {
  /**
   * The tiles to show. The largest takes the overflow. Years and months follow the local calendar.
   * @default ['days', 'hours', 'minutes', 'seconds']
   */
  units?: readonly Unit[] | undefined;
  /**
   * How a digit changes.
   * @default 'plain'
   */
  variant?: Variant | undefined;
  /**
   * Leaves out the tiles at zero before the first that is not, but never the last.
   * @default false
   */
  hideLeadingZeros?: boolean | undefined;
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

const DEFAULT_UNITS: Unit[] = ['days', 'hours', 'minutes', 'seconds'];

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

function readUnits({ units }: OwnProps, invalidProps: InvalidProps): Unit[] {
  if (Array.isArray(units) && units.length) return sortUnits(units);
  if (typeof units === 'string' && units) return sortUnits(String(units).split(','));
  if (units != null) invalidProps.push(badValue('units', units, 'use a list of at least one unit'));
  return DEFAULT_UNITS;
}

/** The time left as a row of tiles, one for each unit. */
export const CountdownSegments = /* @__PURE__ */ forwardRef<HTMLDivElement, CountdownSegmentsProps>(
  function CountdownSegments(props, forwarded) {
    const invalidProps: InvalidProps = [];
    const locale = readLocale(props, invalidProps);
    const units = readUnits(props, invalidProps);
    const variant = readChoice('variant', props.variant, VARIANTS, invalidProps);
    const wording = {
      units,
      locale,
      labelFormat: readChoice('labelFormat', props.labelFormat, LABEL_FORMATS, invalidProps),
      labels: props.labels,
      speaksLabels: locale === 'en' && props.locale !== 'en',
      hideLeadingZeros: props.hideLeadingZeros,
    };
    const rate = resolutionOf(units);
    const { countdown: timer, snapshot: first } = useWidgetCountdown(
      { ...props, interval: rate, renderTicks: false },
      props.controlsRef,
    );
    const fallback = fallbackOf(props, first);
    const announcer = announcerFor(props.announce, timer, locale, invalidProps);

    // React makes the elements, and the painter asks for others when a reading does not fit them.
    // The calendar is the browser's, so a server render leaves it blank.
    const [asked, ask] = useState<Moment>();
    const known = asked ?? (needsCalendar(units) ? undefined : { snapshot: first, end: 0 });
    const rendered = readingAt(known, wording);

    const draw: Scene['draw'] = (root, snapshot, isTick) => {
      if (fallback !== undefined) return;
      const moment = snapshot && { snapshot, end: timer.getRemaining() + timer.clock.now() };
      const reading = readingAt(moment, wording);
      drawTiles(root, reading, isTick ? variant : 'plain');
      if (layoutOf(reading) !== layoutOf(rendered)) ask(moment);
    };
    const urgentMs = readUrgency(props, invalidProps);
    const { ref } = usePainter({ source: timer, rate, urgentMs, invalidProps, draw }, forwarded);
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
