import type { Names } from '../props/attributes.js';
import type { InvalidProps } from '../props/invalid-props.js';
import { readNumber, readSize } from '../props/numbers.js';
import { rounded, toRadians, type Arc, type Direction, type Stroke } from './arc.js';
import { readSteps } from './steps.js';

export interface RingShapeProps {
  /**
   * Width and height in pixels, where there is room. `--tminus-ring-size` overrides it, and may be a
   * percentage of the container.
   * @default 120
   */
  size?: number | undefined;
  /** @default a twelfth of `size` */
  thickness?: number | undefined;
  /** @default 'round' */
  linecap?: 'round' | 'butt' | 'square' | undefined;
  /** @default 'clockwise' */
  direction?: Direction | undefined;
  /**
   * The degrees that the track spans. Less than 360 makes a gauge.
   * @default 360
   */
  sweep?: number | undefined;
  /**
   * Draws the ring as this many dashes, each of which is lit or not.
   * @default an unbroken line
   */
  steps?: number | undefined;
  /**
   * Adds a knob at the tip of the fill. `--tminus-thumb-size` sets its diameter.
   * @default false
   */
  thumb?: boolean | undefined;
  /**
   * With a `sweep`, makes the box only as tall as the arc.
   * @default false
   */
  crop?: boolean | undefined;
}

export const RING_SHAPE_PROPS: Names<RingShapeProps> = {
  size: true,
  thickness: true,
  linecap: true,
  direction: true,
  sweep: true,
  steps: true,
  thumb: true,
  crop: true,
};

/** Lengths are in the units of the graphic, which are pixels at the ring's own size. */
export interface RingShape extends Arc, Stroke {
  steps: number | undefined;
  /** The diameter of the thumb, or 0 if there is none. */
  thumb: number;
  /** The height of the box. It is less than `size` if the ring is cropped. */
  height: number;
}

export const DEFAULT_SIZE = 120;

/** How much wider than the stroke a thumb is, as a share of the ring's size. */
const THUMB_EXCESS = 1 / 15;

/** The height down to the lowest point of a gauge's caps, or of its thumb at either end. */
function heightOfArc(shape: Omit<RingShape, 'height'>): number {
  const { size, radius, sweep, thickness, linecap, thumb } = shape;
  const [sin, cos] = [Math.sin(toRadians(sweep / 2)), Math.cos(toRadians(sweep / 2))];
  // This also holds a butt end, which dashes that are too short for their caps have.
  const capReach = (thickness / 2) * (linecap === 'square' ? sin + Math.abs(cos) : 1);
  return Math.min(size, rounded(size / 2 - radius * cos + Math.max(capReach, thumb / 2)));
}

export function readRingShape(props: RingShapeProps, invalidProps: InvalidProps): RingShape {
  const { linecap = 'round', direction = 'clockwise' } = props;
  const size = readSize('size', props.size, DEFAULT_SIZE, invalidProps);
  // At half its size a ring is already a disc.
  const limit = (length: number): number => Math.min(length, size / 2);
  const thickness = limit(readSize('thickness', props.thickness, size / 12, invalidProps));
  const thumb = props.thumb ? limit(thickness + THUMB_EXCESS * size) : 0;
  const degrees = readNumber('sweep', props.sweep, 360, invalidProps) || 360;
  const sweep = Math.min(360, Math.max(1, degrees));
  const shape = {
    size,
    thickness,
    thumb,
    linecap,
    direction,
    sweep,
    // A whole ring starts at the top, and a gauge has its gap at the bottom.
    start: sweep < 360 ? -sweep / 2 : 0,
    radius: (size - Math.max(thickness, thumb)) / 2,
    steps: readSteps(props.steps, invalidProps),
  };
  return { ...shape, height: props.crop ? heightOfArc(shape) : size };
}

export const isCropped = ({ size, height }: RingShape): boolean => height < size;
