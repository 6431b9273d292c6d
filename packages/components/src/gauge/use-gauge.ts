'use client';

import type { CountdownSnapshot, CountdownStatus, CountdownTimer, Rate } from '@tminus/hooks';
import { checkCountdown, useLive } from '@tminus/hooks/internal';
import { useState, type AriaAttributes, type Ref } from 'react';
import type { Names } from '../props/attributes.js';
import { readNumber, readSize } from '../props/numbers.js';
import type { InvalidProps } from '../props/invalid-props.js';
import type { StylingProps } from '../props/styling.js';
import { readUrgency, type UrgencyProps } from '../props/urgency.js';
import { tint } from '../screen/colors.js';
import type { Scene } from '../screen/painter.js';
import { usePreferences } from '../screen/preferences.js';
import { usePainter, type Painted } from '../screen/use-painter.js';
import { colorAt, readColor, type GaugeColor } from './color.js';
import { TRAVELLING_SHARE } from './indeterminate.js';
import { widthOf } from './width.js';

/** What the ring and the bar have in common. */
export interface GaugeProps extends UrgencyProps {
  /** How much is filled, from 0 to `max`. Anything outside that is clamped. */
  value?: number | undefined;
  /**
   * What `value` is out of.
   * @default 1
   */
  max?: number | undefined;
  /**
   * For work of unknown length: the fill moves by itself, and there is no value.
   * @default false
   */
  indeterminate?: boolean | undefined;
  /** A countdown to follow, in place of `value`. */
  timer?: CountdownTimer | undefined;
  /**
   * Whether a timer fills the gauge or drains it.
   * @default 'elapsed', but 'remaining' in `<CountdownRing>`
   */
  shows?: 'elapsed' | 'remaining' | undefined;
  /** @default var(--tminus-color, currentColor) */
  color?: GaugeColor | undefined;
  /** @default var(--tminus-track-color), else a faint `currentColor` */
  trackColor?: string | undefined;
}

export const GAUGE_PROPS: Names<GaugeProps> = {
  value: true,
  max: true,
  indeterminate: true,
  timer: true,
  shows: true,
  color: true,
  trackColor: true,
  urgentAt: true,
};

export interface Shape {
  /** The length of the track in CSS pixels, given the root's width, or 0 until that is known. */
  lengthAt(width: number, root: Element): number;
  /** How often to paint, if the tip moves half a device pixel in this many milliseconds. */
  rateFor(step: number): Rate;
  /** Moves the fill, and gives the element that has the `progressbar` role. */
  draw(root: Element, fraction: number, color: string): Element;
  /** Changes how the gauge follows its timer. */
  adapt?(scene: GaugeScene): Scene;
}

export interface GaugeScene extends Scene {
  rate: Exclude<Scene['rate'], Rate>;
}

export interface Gauge extends Omit<Painted<HTMLDivElement>, 'otherWindow'> {
  status: CountdownStatus;
  fraction: number;
  color: string;
  trackColor: string;
  /** The same without its variable, which an SVG attribute cannot hold. */
  plainTrackColor: string;
  isForcedColors: boolean;
  /** What an indeterminate fill does. Where it may not move, it is full and faint. */
  motion: 'travels' | 'rests' | undefined;
  /** The timing of a CSS transition to this value, if it should not jump. */
  glide: string | undefined;
  aria: AriaAttributes & { role: 'progressbar' };
}

const nothing = (): undefined => {};

/** What a gauge follows when it shows a `value`. */
const NO_TIMER = { read: nothing, getServerSnapshot: nothing, watch: () => nothing };

/** The value on the app's own scale, if it has given one. */
function valueNowOf(fraction: number, props: AriaAttributes): number {
  const { 'aria-valuemin': min = 0, 'aria-valuemax': max = 100 } = props;
  const percent = Math.round(fraction * 100);
  return props['aria-valuenow'] ?? (percent * (max - min) + 100 * min) / 100;
}

/** Whether the latest change was upwards. A gauge that is reset must not be seen to unwind. */
function useHasRisen(value: number): boolean {
  const [last, setLast] = useState({ value, hasRisen: false });
  if (value !== last.value) setLast({ value, hasRisen: value > last.value });
  return last.hasRisen;
}

/** Derives fill, colour and ARIA from one clamped value, and keeps them up with a timer. */
export function useGauge(
  props: GaugeProps & StylingProps & AriaAttributes,
  shape: Shape,
  invalidProps: InvalidProps,
  forwarded: Ref<HTMLDivElement>,
): Gauge {
  const timer = checkCountdown(props.timer);
  const countdown = useLive<CountdownSnapshot | undefined>(timer ?? NO_TIMER, null);
  const { isReducedMotion, isForcedColors, lacksColorMix } = usePreferences();
  const max = readSize('max', props.max, 1, invalidProps);
  const value =
    max && Math.min(1, Math.max(0, readNumber('value', props.value, 0, invalidProps) / max));
  // A value that takes over from a timer jumps, since a sliding fill has no width to glide from.
  const hasRisen = useHasRisen(timer ? Infinity : value);
  // An unstyled fill has only the colour that it is given.
  const given = readColor(props.color, invalidProps);
  const colors = props.unstyled ? (given ?? '') : isForcedColors ? 'Highlight' : given;

  const motion = !props.indeterminate ? undefined : isReducedMotion ? 'rests' : 'travels';

  function fillFor(snapshot: CountdownSnapshot | undefined): { fraction: number; color: string } {
    if (motion)
      return {
        fraction: motion === 'rests' ? 1 : TRAVELLING_SHARE,
        color: colorAt(colors, 0, lacksColorMix),
      };
    const progress = snapshot?.progress ?? value;
    const isDraining = snapshot?.isReady && props.shows === 'remaining';
    return {
      fraction: isDraining ? 1 - progress : progress,
      color: colorAt(colors, progress, lacksColorMix),
    };
  }

  const scene: GaugeScene = {
    source: timer,
    invalidProps,
    urgentMs: readUrgency(props, invalidProps),
    // A move of less than half a device pixel cannot be seen, so it is not painted.
    rate({ status, duration }, root, repaint) {
      if (status !== 'running' || motion) return null;
      const pixelRatio = root.ownerDocument.defaultView?.devicePixelRatio || 1;
      const halfPixels = 2 * shape.lengthAt(widthOf(root, repaint), root) * pixelRatio;
      const step = Math.floor(duration / Math.max(1, halfPixels));
      return isReducedMotion ? Math.max(step, 1000) : shape.rateFor(step);
    },
    draw(root, snapshot) {
      const { fraction, color } = fillFor(snapshot);
      const bar = shape.draw(root, fraction, color);
      if (motion) return bar.removeAttribute('aria-valuenow');
      const now = String(valueNowOf(fraction, props));
      if (bar.getAttribute('aria-valuenow') !== now) bar.setAttribute('aria-valuenow', now);
    },
  };
  const { ref } = usePainter(shape.adapt?.(scene) ?? scene, forwarded);

  const { fraction, color } = fillFor(countdown);
  const valueStatus = value === 0 ? 'idle' : value === 1 ? 'completed' : 'running';
  const plainTrackColor = props.trackColor ?? tint(14, lacksColorMix);
  const trackColor = props.trackColor ?? `var(--tminus-track-color, ${plainTrackColor})`;
  return {
    ref,
    status: countdown?.status ?? (motion ? 'running' : valueStatus),
    motion,
    fraction,
    color,
    trackColor: isForcedColors ? 'GrayText' : trackColor,
    plainTrackColor,
    isForcedColors,
    glide:
      hasRisen && !timer && !motion && !isReducedMotion
        ? 'var(--tminus-transition, 300ms ease-out)'
        : undefined,
    aria: {
      role: 'progressbar',
      'aria-valuemin': props['aria-valuemin'] ?? 0,
      'aria-valuemax': props['aria-valuemax'] ?? 100,
      'aria-valuenow': motion ? undefined : valueNowOf(fraction, props),
    },
  };
}
