'use client';

import { forwardRef, useMemo, useState } from 'react';
import type { CSSProperties, HTMLAttributes, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { follow } from '../screen/follow.js';
import { toUrgentMs } from '../screen/urgency.js';
import { useElementEffect } from '../screen/use-element-effect.js';
import { VISUALLY_HIDDEN } from '../screen/visually-hidden.js';
import { useWidgetTimer, type TimerProps } from '../text/use-widget-timer.js';
import { BLANK_DIGIT } from './digit.js';
import type { Variant } from './motion.js';
import { needsCalendar, resolutionOf, sortUnits, splitBetween, type Unit } from './split.js';
import { Tile } from './tile.js';
import { wordsFor } from './words.js';

interface OwnProps extends Omit<TimerProps, 'interval'> {
  /**
   * The tiles to show. The largest takes the overflow. Years and months follow the local calendar.
   * @default ['days', 'hours', 'minutes', 'seconds']
   */
  units?: readonly Unit[];
  /**
   * How a digit changes.
   * @default 'plain'
   */
  variant?: Variant;
  /** Labels to use in place of the locale's. */
  labels?: Partial<Record<Unit, string | ((count: number) => string)>>;
  /**
   * Shown while there is no value.
   * @default tiles of dashes
   */
  placeholder?: ReactNode;
}

export interface CountdownSegmentsProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | 'children'> {}

interface Reading {
  units: readonly Unit[];
  counts: number[];
  /** The most digits that each tile has had, so that 100 turning into 99 moves nothing. */
  widths: number[];
  isNegative: boolean;
}

const DEFAULT_UNITS: Unit[] = ['days', 'hours', 'minutes', 'seconds'];

const ROOT: CSSProperties = {
  position: 'relative',
  display: 'inline-flex',
  gap: 'var(--tminus-gap, 0.3em)',
  fontSize: 'var(--tminus-segments-size, 2.5rem)',
  fontWeight: 600,
  fontVariantNumeric: 'tabular-nums',
};

/** The reading with `remaining` to go until `end`. It is `last` itself if nothing has changed. */
function read(units: readonly Unit[], end: number, remaining: number, last?: Reading): Reading {
  const isNegative = remaining < 0;
  const counts = isNegative
    ? splitBetween(end, end - remaining, units)
    : splitBetween(end - remaining, end, units);
  const before = last?.units === units ? last : undefined;
  if (before?.isNegative === isNegative && String(before.counts) === String(counts)) return before;
  const widths = counts.map((count, index) =>
    Math.max(before?.widths[index] ?? 2, String(count).length),
  );
  return { units, counts, widths, isNegative };
}

/** The time left as a row of tiles, one for each unit. */
export const CountdownSegments = /* @__PURE__ */ forwardRef<HTMLDivElement, CountdownSegmentsProps>(
  function CountdownSegments(props, forwarded) {
    const { locale = 'en' } = props;
    const unitList = String(props.units ?? DEFAULT_UNITS);
    const units = useMemo(() => sortUnits(unitList.split(',')), [unitList]);
    const rate = resolutionOf(units);

    const [{ timer, status, isReady, remaining }, companions, rest] = useWidgetTimer(props, rate);
    const {
      units: given,
      variant = 'plain',
      labels,
      placeholder,
      completed,
      urgentAt,
      style,
      ...attributes
    } = rest;
    const urgentMs = toUrgentMs(urgentAt);

    // The calendar is the browser's, so a server render leaves it blank.
    const [last, setReading] = useState(() =>
      isReady && !needsCalendar(units) ? read(units, 0, remaining) : undefined,
    );
    const ref = useElementEffect(
      (element: HTMLDivElement) =>
        follow(
          element,
          timer,
          () => rate,
          urgentMs,
          (snapshot, isRevealed) => {
            const end = timer.getRemaining() + timer.clock.now();
            const update = (): void =>
              setReading((before) => read(units, end, snapshot.remaining, before));
            // Left to itself, React would render after the frame is drawn or the page is printed.
            if (isRevealed) flushSync(update);
            else update();
          },
        ),
      [timer, rate, urgentMs, units],
      forwarded,
    );

    const reading = isReady && last?.units === units ? last : undefined;
    const standIn = !isReady ? placeholder : status === 'completed' ? completed : undefined;
    const sign = reading?.isNegative ? '-' : '';
    const tiles = units.map((unit, index) => {
      const count = reading?.counts[index] ?? 0;
      const words = wordsFor(count, unit, reading?.widths[index] ?? 2, locale);
      const label = labels?.[unit] ?? words.label;
      return {
        unit,
        spoken: words.spoken,
        label: typeof label === 'function' ? label(count) : label,
        digits: reading ? words.digits : [BLANK_DIGIT, BLANK_DIGIT],
      };
    });

    return (
      <>
        <div
          role="timer"
          data-tminus="segments"
          data-status={status}
          data-variant={variant}
          dir={standIn === undefined ? 'ltr' : undefined}
          {...attributes}
          ref={ref}
          style={{ ...ROOT, ...style }}
        >
          {standIn !== undefined ? (
            standIn
          ) : (
            <>
              <span style={VISUALLY_HIDDEN} suppressHydrationWarning>
                {reading && sign + tiles.map(({ spoken }) => spoken).join(' ')}
              </span>
              {sign && (
                <span aria-hidden data-part="sign">
                  {sign}
                </span>
              )}
              {tiles.map(({ unit, label, digits }) => (
                <Tile key={unit} {...{ unit, label, digits, variant }} />
              ))}
            </>
          )}
        </div>
        {companions}
      </>
    );
  },
);
