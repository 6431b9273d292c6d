// The room inside a ring, and how a box fits into it.
import { isCropped, type RingShape } from './ring-shape.js';

/** The room for text, in shares of the ring's size. */
export interface Hole {
  diameter: number;
  /** In a cropped ring, how far below the circle's centre the box ends. It may be negative. */
  below: number | undefined;
}

/** The room inside the stroke and the thumb. On a pie, text lies over the stroke. */
export function holeOf(ring: RingShape): Hole {
  const diameter = 1 - (2 * Math.max(ring.thickness, ring.thumb)) / ring.size;
  return {
    diameter: diameter > 0.3 ? diameter : 0.8,
    below: isCropped(ring) ? ring.height / ring.size - 0.5 : undefined,
  };
}

/**
 * The largest scale at which a box fits a hole.
 * @param filled The share of the hole's diameter that the box may take.
 */
export function scaleToFit(width: number, height: number, hole: Hole, filled: number): number {
  const { below = Infinity } = hole;
  const radius = (filled * hole.diameter) / 2;
  const centered = radius / Math.hypot(width / 2, height / 2);
  if (centered * height <= 2 * below) return centered;
  // The box stands on the bottom edge, and its top corners touch the circle.
  const [halfWidth, reach] = [width / 2, Math.hypot(width / 2, height)];
  const root = Math.sqrt((radius * reach) ** 2 - (below * halfWidth) ** 2);
  // An arc that is too shallow to hold anything gives no root, and the box is left to overlap it.
  return below > -radius ? (below * height + root) / reach ** 2 : centered / 4;
}

/** The scale at which the corners of some content all but touch the stroke. */
export const scaleInto =
  (hole: Hole) =>
  ({ offsetWidth, offsetHeight }: HTMLElement, { clientWidth, clientHeight }: Element): number =>
    (hole.below === undefined ? Math.min(clientWidth, clientHeight) : clientWidth) *
    scaleToFit(offsetWidth, offsetHeight, hole, 0.95);

/** Tall content stands on the bottom edge of a cropped ring. Scaled down, it must come down again. */
export const dropInto =
  ({ below }: Hole) =>
  ({ offsetHeight }: HTMLElement, { clientWidth }: Element, scale: number): number => {
    const heightOfMiddle = (height: number): number => Math.max(below! * clientWidth, height / 2);
    return below === undefined
      ? 0
      : heightOfMiddle(offsetHeight) - heightOfMiddle(scale * offsetHeight);
  };
