'use client';

import type { CountdownSnapshot, CountdownStatus, CountdownTimer, Rate } from '@tminus/hooks';
import { checkCountdown, toPaintRate, useLive } from '@tminus/hooks/internal';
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
import { sizeOf, type Size } from './size.js';
import { stepsDone, untilNextStep } from './steps.js';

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
  /** The length of the track in CSS pixels, given the root's size, which is 0 until it is known. */
  lengthAt(size: Size, root: Element): number;
  /** How often to paint, if the tip moves half a device pixel in this many milliseconds. */
  rateFor(step: number): Rate;
  /** The number of equal jumps in which the fill moves, if it does not move smoothly. */
  steps?: number | undefined;
  /** Moves the fill. It returns the element that is to get `aria-valuenow`, if there is one. */
  draw(root: Element, fraction: number, color: string): Element | void;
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
  lacksColorMix: boolean;
  /** What an indeterminate fill does. Where it may not move, it is full and faint. */
  motion: 'travels' | 'rests' | undefined;
  /** The timing of a CSS transition to this value, if it should not jump. */
  glide: string | undefined;
  aria: AriaAttributes & { role: 'progressbar' };
}

const nothing = (): undefined => {};

/** What a gauge follows when it shows a `value`. */
const NO_TIMER = { read: nothing, getServerSnapshot: nothing, watch: () => nothing };

/** Under reduced motion, a gauge moves at most this often. */
const CALM_RATE = 1000;

/** A fraction on the scale from `min` to `max`. Unless that is a whole number, it moves by percents. */
export function valueNowOf(fraction: number, min = 0, max = 100): number {
  const exact = +(fraction * (max - min)).toFixed(9);
  if (Number.isInteger(exact)) return +min + exact;
  return (Math.round(fraction * 100) * (max - min) + 100 * min) / 100;
}

export function writeValueNow(element: Element, value: number): void {
  if (element.getAttribute('aria-valuenow') !== String(value))
    element.setAttribute('aria-valuenow', String(value));
}

function stepLastsFor(exact: CountdownSnapshot, steps: number, isReducedMotion: boolean): number {
  const isTooFast = isReducedMotion && exact.duration / steps < CALM_RATE;
  return isTooFast ? exact.remaining % CALM_RATE || CALM_RATE : untilNextStep(exact, steps);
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

  const { steps } = shape;
  const valueNow = (fraction: number): number =>
    props['aria-valuenow'] ?? valueNowOf(fraction, props['aria-valuemin'], props['aria-valuemax']);

  function fillFor(snapshot: CountdownSnapshot | undefined): { fraction: number; color: string } {
    if (motion)
      return {
        fraction: motion === 'rests' ? 1 : TRAVELLING_SHARE,
        color: colorAt(colors, 0, lacksColorMix),
      };
    const exact = snapshot?.progress ?? value;
    const progress = steps ? stepsDone(exact, steps) / steps : exact;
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
    rate({ status, duration }, root, repaint) {
      if (status !== 'running' || motion) return null;
      if (steps) return toPaintRate(Math.floor(duration / steps));
      // A move of less than half a device pixel cannot be seen, so it is not painted.
      const pixelRatio = root.ownerDocument.defaultView?.devicePixelRatio || 1;
      const halfPixels = 2 * shape.lengthAt(sizeOf(root, repaint), root) * pixelRatio;
      const period = Math.floor(duration / Math.max(1, halfPixels));
      return isReducedMotion ? Math.max(period, CALM_RATE) : shape.rateFor(period);
    },
    lastsFor: steps && !motion ? (exact) => stepLastsFor(exact, steps, isReducedMotion) : undefined,
    draw(root, snapshot) {
      const { fraction, color } = fillFor(snapshot);
      const bar = shape.draw(root, fraction, color);
      if (motion) bar?.removeAttribute('aria-valuenow');
      else if (bar) writeValueNow(bar, valueNow(fraction));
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
    lacksColorMix,
    glide:
      hasRisen && !timer && !motion && !steps && !isReducedMotion
        ? 'var(--tminus-transition, 300ms ease-out)'
        : undefined,
    aria: {
      role: 'progressbar',
      'aria-valuemin': props['aria-valuemin'] ?? 0,
      'aria-valuemax': props['aria-valuemax'] ?? 100,
      'aria-valuenow': motion ? undefined : valueNow(fraction),
    },
  };
}
