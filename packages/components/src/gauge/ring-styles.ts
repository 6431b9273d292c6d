// The layout of a ring: its box, its graphic, and the stage on which its children stand.
import type { CSSProperties } from 'react';
import type { Linecap } from './arc.js';
import { DEFAULT_SIZE, isCropped, type RingShape } from './ring-shape.js';

const ROOT: CSSProperties = {
  position: 'relative',
  display: 'inline-grid',
  // A height of `auto` would be stretched by a flex row.
  height: 'fit-content',
  aspectRatio: '1',
  maxWidth: '100%',
  verticalAlign: 'middle',
  writingMode: 'horizontal-tb',
};

export function rootStyle(shape: RingShape): CSSProperties {
  const side = `var(--tminus-ring-size, ${shape.size}px)`;
  return {
    ...ROOT,
    ...(isCropped(shape) && { aspectRatio: `${shape.size} / ${shape.height}` }),
    // With a percentage in the width, a parent goes by the column, which lets a large ring give way.
    width: `calc(${side} + 0%)`,
    gridTemplateColumns: `minmax(min(${side}, ${DEFAULT_SIZE}px), ${side})`,
    // Only a percentage makes this less than the width.
    maxHeight: side,
  };
}

/**
 * A page's rule for its icons, such as `svg { stroke-width: 2 }`, would beat an attribute. The paths
 * only inherit these styles, so a class on one of them still wins.
 */
export const graphicStyle = ({ thickness, thumb }: RingShape, linecap: Linecap): CSSProperties => ({
  position: 'absolute',
  inset: 0,
  width: '100%',
  height: '100%',
  maxWidth: 'none',
  maxHeight: 'none',
  margin: 0,
  strokeWidth: thickness,
  strokeLinecap: linecap,
  // The app may make a thumb larger than the box allows for, or give it a shadow.
  ...(thumb ? { contain: 'size layout style', overflow: 'visible' } : { contain: 'strict' }),
});

/** What the centre is sized by. Were the root the container, flex layout could crush it. */
const STAGE: CSSProperties = {
  position: 'absolute',
  inset: 0,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  containerType: 'size',
  textIndent: 0,
};

export const stageStyle = (shape: RingShape): CSSProperties =>
  isCropped(shape) ? { ...STAGE, alignItems: 'flex-end' } : STAGE;

/**
 * The band at the bottom of a cropped ring. It holds the children at the circle's centre, and grows
 * upwards if they are too tall for that.
 */
export const bandStyle = ({ size, height }: RingShape): CSSProperties => ({
  display: 'flex',
  alignItems: 'center',
  minHeight: `${(100 * Math.max(0, 2 - size / height)).toFixed(2)}%`,
});

/** Against a rule such as `svg * { fill: currentColor }`. A class of the app may fill a path on purpose. */
export const unfilled = (className: string | undefined): CSSProperties | undefined =>
  className ? undefined : { fill: 'none' };

export const CENTER: CSSProperties = { position: 'relative', textAlign: 'center' };

/** The point about which the fill and the thumb turn. A cropped box has another centre. */
export const pivotOf = ({ size }: RingShape): CSSProperties => ({
  transformOrigin: `${size / 2}px ${size / 2}px`,
});
