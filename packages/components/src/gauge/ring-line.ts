// How a ring's track and fill are stroked: as one line, or as dashes. Either way the fill is a
// fixed dash pattern, which `stroke-dashoffset` slides along a path whose length is declared as 1.
import { angleBetweenCaps, clockwise, drawnShareOf, gapShareOf, toRadians } from './arc.js';
import type { Arc, Linecap } from './arc.js';
import { TRAVELLING_SHARE, type Travel } from './indeterminate.js';
import type { RingShape } from './ring-shape.js';

export interface RingLine {
  arc: Arc;
  linecap: Linecap;
  /** The `stroke-dasharray` of a full fill. */
  dashes: string;
  /** The `stroke-dashoffset` that shows a fraction of the fill. */
  offsetAt(fraction: number): number;
  /** The degrees along the arc at which that fraction ends. */
  tipAt(fraction: number): number;
  /** How an indeterminate fill turns. */
  travel: Travel;
}

/** A gap between dashes is half the stroke's thickness, within these limits. */
const GAP = { leastPixels: 2, mostShareOfRadius: 0.12, mostShareOfStep: 0.4 };

/** Browsers may drop a dash with no length, even though its caps would make a dot. */
const LEAST_DASH_PX = 0.2;

const turn = (arc: Arc, degrees: number, isLoop: boolean, easing?: string): Travel => ({
  from: 'rotate(0deg)',
  to: `rotate(${clockwise(arc, degrees)}deg)`,
  isLoop,
  easing,
});

export function unbrokenLine(shape: RingShape): RingLine {
  const { sweep, linecap } = shape;
  const gapShare = gapShareOf(shape);
  const isLoop = sweep === 360;
  return {
    arc: shape,
    linecap,
    dashes: '1 2',
    offsetAt: (fraction) => 1 - drawnShareOf(fraction, gapShare),
    tipAt: (fraction) => sweep * drawnShareOf(fraction, gapShare),
    travel: turn(shape, isLoop ? sweep : sweep * (1 - TRAVELLING_SHARE), isLoop),
  };
}

interface Spacing {
  linecap: Linecap;
  /** The degrees from the start of one dash to the start of the next. */
  pitch: number;
  /** The degrees between two dashes, not counting their caps. */
  gap: number;
}

/** Dashes that are too short for their caps get butt ends. */
function spacingOf(shape: RingShape, steps: number): Spacing {
  const { radius, thickness, sweep, linecap } = shape;
  const stepPx = (radius * toRadians(sweep)) / steps;
  const usualGapPx = Math.min(thickness / 2, GAP.mostShareOfRadius * radius);
  const gapPx = Math.min(GAP.mostShareOfStep * stepPx, Math.max(GAP.leastPixels, usualGapPx));
  const gap = angleBetweenCaps(shape, gapPx) / toRadians(1) || 0;
  // A gauge has a dash at each of its ends. A whole ring also has a gap between those two.
  const pitch = Math.min(360, sweep + gap) / steps;
  const fits = linecap === 'butt' || radius * toRadians(pitch - gap) >= LEAST_DASH_PX;
  return fits ? { linecap, pitch, gap } : spacingOf({ ...shape, linecap: 'butt' }, steps);
}

export function dashedLine(shape: RingShape, steps: number): RingLine {
  const { linecap, pitch, gap } = spacingOf(shape, steps);
  // The path runs from the start of the first dash to the end of the last.
  const sweep = steps * pitch - gap;
  const arc = { ...shape, sweep, start: shape.start + (shape.sweep - sweep) / 2 };
  const [dashShare, gapShare] = [pitch - gap, gap].map((part) => +(part / sweep).toPrecision(6));
  const litAt = (fraction: number): number => Math.round(fraction * steps) || Math.ceil(fraction);
  const unlit = steps - litAt(TRAVELLING_SHARE);
  return {
    arc,
    linecap,
    dashes: `${`${dashShare} ${gapShare} `.repeat(steps - 1)}${dashShare} 2`,
    offsetAt: (fraction) => (steps - litAt(fraction)) * (dashShare! + gapShare!),
    tipAt: (fraction) => Math.max(0, litAt(fraction) * pitch - gap),
    travel:
      shape.sweep === 360
        ? turn(arc, 360, true, `steps(${steps})`)
        : turn(arc, unlit * pitch, false, `steps(${unlit + 1}, jump-none)`),
  };
}
