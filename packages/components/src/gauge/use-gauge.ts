'use client';

import { useCountdown, type CountdownStatus, type CountdownTimer, type Rate } from '@tminus/hooks';
import { useMemo, useState, type AriaAttributes, type Ref, type RefCallback } from 'react';
import { follow, toPaintRate } from '../screen/follow.js';
import { toUrgentMs, type UrgencyProps } from '../screen/urgency.js';
import { useElementEffect } from '../screen/use-element-effect.js';
import { FORCED_COLORS, REDUCED_MOTION, useMediaQuery } from '../screen/use-media-query.js';
import { colorAt, type GaugeColor } from './color.js';

/** What the ring and the bar have in common. */
export interface GaugeProps extends UrgencyProps {
  /** How much is filled, from 0 to 1. Anything outside that is clamped. */
  value?: number;
  /** A countdown to follow, in place of `value`. */
  timer?: CountdownTimer;
  /**
   * Whether a timer fills the gauge or drains it.
   * @default 'elapsed', but 'remaining' in `<CountdownRing>`
   */
  shows?: 'elapsed' | 'remaining';
  /** @default var(--tminus-color, currentColor) */
  color?: GaugeColor;
  /** @default var(--tminus-track-color), else a faint `currentColor` */
  trackColor?: string;
}

export interface Shape {
  /** The length of the track in CSS pixels, given the element's width once that is known. */
  lengthAt(width?: number): number;
  /** Moves the fill. It must set what the component renders from the same two values. */
  draw(root: Element, fraction: number, color: string): void;
}

export interface Gauge {
  ref: RefCallback<HTMLDivElement>;
  status: CountdownStatus;
  fraction: number;
  color: string;
  trackColor: string;
  isForcedColors: boolean;
  /** The timing of a CSS transition to this value, if it should not jump. */
  glide: string | undefined;
  aria: AriaAttributes & { role: 'progressbar' };
}

const TRACK_COLOR = 'var(--tminus-track-color, color-mix(in srgb, currentColor 14%, transparent))';

const toPercent = (fraction: number): number => Math.round(fraction * 100);

/** Whether the latest change was upwards. A gauge that is reset must not be seen to unwind. */
function useHasRisen(value: number): boolean {
  const [last, setLast] = useState({ value, hasRisen: false });
  if (value !== last.value) setLast({ value, hasRisen: value > last.value });
  return last.hasRisen;
}

/** Derives fill, colour and ARIA from one clamped value, and keeps them up with a timer. */
export function useGauge(props: GaugeProps, shape: Shape, forwarded: Ref<HTMLDivElement>): Gauge {
  const { timer, shows } = props;
  const countdown = useCountdown({ timer, interval: null });
  const isReducedMotion = useMediaQuery(REDUCED_MOTION);
  const isForcedColors = useMediaQuery(FORCED_COLORS);

  const value = Math.min(1, Math.max(0, props.value || 0));
  const hasRisen = useHasRisen(value);
  const progress = timer ? countdown.progress : value;
  const isDraining = timer !== undefined && shows === 'remaining' && countdown.isReady;
  const fraction = isDraining ? 1 - progress : progress;

  // Stops written inline are a new array in every render.
  const colorKey = JSON.stringify([isForcedColors ? 'Highlight' : props.color]);
  const color = useMemo(
    () => (JSON.parse(colorKey) as [GaugeColor | null])[0] ?? undefined,
    [colorKey],
  );
  const urgentMs = toUrgentMs(props.urgentAt);

  const ref = useElementEffect(
    (root: HTMLDivElement) => {
      if (!timer) return;
      const bar = root.matches('[role=progressbar]') ? root : root.firstElementChild;

      // A move of less than half a device pixel cannot be seen, so it is not painted.
      const rateAt = (width?: number): Rate => {
        if (countdown.status !== 'running') return null;
        const step = Math.floor(
          countdown.duration / (2 * shape.lengthAt(width) * devicePixelRatio),
        );
        return isReducedMotion ? Math.max(step, 1000) : toPaintRate(step);
      };
      return follow(root, timer, rateAt, urgentMs, ({ progress }) => {
        const fraction = isDraining ? 1 - progress : progress;
        shape.draw(root, fraction, colorAt(color, progress));
        const percent = String(toPercent(fraction));
        if (bar?.getAttribute('aria-valuenow') !== percent)
          bar?.setAttribute('aria-valuenow', percent);
      });
    },
    [timer, countdown, shape, color, isDraining, isReducedMotion, urgentMs],
    forwarded,
  );

  const valueStatus = value === 0 ? 'idle' : value === 1 ? 'completed' : 'running';
  return {
    ref,
    status: timer ? countdown.status : valueStatus,
    fraction,
    color: colorAt(color, progress),
    trackColor: isForcedColors ? 'GrayText' : (props.trackColor ?? TRACK_COLOR),
    isForcedColors,
    glide:
      hasRisen && !timer && !isReducedMotion
        ? 'var(--tminus-transition, 300ms ease-out)'
        : undefined,
    aria: {
      role: 'progressbar',
      'aria-valuemin': 0,
      'aria-valuemax': 100,
      'aria-valuenow': toPercent(fraction),
    },
  };
}
