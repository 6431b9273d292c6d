import { badValue } from '@tminus/hooks/internal';
import type { InvalidProps } from '../props/invalid-props.js';

export interface ColorStop {
  /** The progress at which the colour is pure, from 0 to 1. */
  at: number;
  color: string;
}

/** One CSS colour, or several to pass through over time. Bare colours are evenly spaced. */
export type GaugeColor = string | readonly (string | ColorStop)[];

const DEFAULT_COLOR = 'var(--tminus-color, currentColor)';

/**
 * The browser does the mixing, so stops may be any CSS colour, variables included. One that cannot
 * mix gets the nearest stop.
 * @param space The colour space to mix in. An SVG gradient mixes in sRGB.
 */
export function colorAt(
  color: GaugeColor = DEFAULT_COLOR,
  progress: number,
  lacksColorMix: boolean,
  space: 'oklch' | 'srgb' = 'oklch',
): string {
  if (typeof color === 'string') return color;
  const stops = color
    .map((stop, index) =>
      typeof stop === 'string' ? { at: index / (color.length - 1 || 1), color: stop } : stop,
    )
    .sort((a, b) => a.at - b.at);
  const before = stops.findLast((stop) => stop.at <= progress);
  const after = stops.find((stop) => stop.at >= progress);
  if (!before || !after || before.at === after.at) return (before ?? after)?.color ?? DEFAULT_COLOR;
  const share = (100 * (progress - before.at)) / (after.at - before.at);
  if (lacksColorMix) return (share < 50 ? before : after).color;
  return `color-mix(in ${space}, ${before.color}, ${after.color} ${share.toFixed(1)}%)`;
}

const isStop = (stop: string | ColorStop | null): boolean =>
  typeof stop === 'string' || (Number.isFinite(stop?.at) && typeof stop?.color === 'string');

export function readColor(
  color: GaugeColor | undefined,
  invalidProps: InvalidProps,
): GaugeColor | undefined {
  if (typeof color === 'string' || (Array.isArray(color) && color.every(isStop))) return color;
  if (color)
    invalidProps.push(
      badValue('color', color, 'use a colour, or a list of colours or of { at, color }'),
    );
}

export function readGradient(
  gradient: readonly string[] | undefined,
  invalidProps: InvalidProps,
): readonly string[] | undefined {
  const isList = Array.isArray(gradient) && gradient.every((stop) => typeof stop === 'string');
  if (gradient && !isList)
    invalidProps.push(badValue('gradient', gradient, 'use a list of colours'));
  return isList && gradient.length ? gradient : undefined;
}
