import type { CSSProperties } from 'react';
import { clockwise, pointOn, rounded, toRadians } from './arc.js';
import { colorAt } from './color.js';
import type { RingLine } from './ring-line.js';
import type { RingShape } from './ring-shape.js';

/** A browser that does not know `r` as a CSS property uses the attribute. */
export const thumbSizeOf = ({ thumb }: RingShape): CSSProperties =>
  ({ r: `calc(var(--tminus-thumb-size, ${thumb}px) / 2)` }) as CSSProperties;

/** Where the tip lies on a gradient from the top left to the bottom right of the arc's bounding box. */
function placeInGradient({ arc }: RingLine, tip: number): number {
  const [x, y] = pointOn({ ...arc, size: 0, radius: 1 }, tip);
  const halfSweep = toRadians(arc.sweep / 2);
  const halfWidth = Math.sin(Math.min(halfSweep, Math.PI / 2));
  const height = 1 - Math.cos(halfSweep);
  return ((x + halfWidth) / (2 * halfWidth) + (y + 1) / height) / 2;
}

/**
 * Turns the thumb from the start of the arc to the tip of the fill.
 * @param color The fill's colour, or the stops of its gradient.
 */
export function thumbStyle(
  line: RingLine,
  fraction: number,
  color: string | readonly string[],
  lacksColorMix: boolean,
): CSSProperties {
  const tip = line.tipAt(fraction);
  return {
    transform: `rotate(${rounded(clockwise(line.arc, tip))}deg)`,
    color: colorAt(color, placeInGradient(line, tip), lacksColorMix, 'srgb'),
  };
}
