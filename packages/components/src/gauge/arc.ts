export type Direction = 'clockwise' | 'counterclockwise';
export type Linecap = 'round' | 'butt' | 'square';

/** A part of a circle in a square of side `size`. Angles are degrees from the top. */
export interface Arc {
  size: number;
  radius: number;
  start: number;
  sweep: number;
  direction: Direction;
}

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

/** The clockwise angle for a turn in the arc's direction. */
export const clockwise = ({ direction }: Arc, degrees: number): number =>
  direction === 'clockwise' ? degrees : -degrees;

/** Rounded, because engines differ in the last digits and the server must match the browser. */
export const rounded = (length: number): number => +length.toFixed(3);

/** The point that lies some degrees along an arc. */
export function pointOn(arc: Arc, degrees: number): [x: number, y: number] {
  const angle = toRadians(clockwise(arc, arc.start + degrees));
  const along = (unit: number): number => rounded(arc.size / 2 + arc.radius * unit);
  return [along(Math.sin(angle)), along(-Math.cos(angle))];
}

export function arcPath(arc: Arc): string {
  const { radius, sweep, direction } = arc;
  const point = (degrees: number): string => pointOn(arc, degrees).join(' ');
  // One arc command cannot draw a whole circle, so there are two halves.
  const arcTo = (degrees: number): string =>
    `A${radius} ${radius} 0 0 ${direction === 'clockwise' ? 1 : 0} ${point(degrees)}`;
  return `M${point(0)}${arcTo(sweep / 2)}${arcTo(sweep)}`;
}

export interface Stroke {
  radius: number;
  thickness: number;
  sweep: number;
  linecap: Linecap;
}

/** The narrowest gap that can be seen, in pixels, and as a share of the radius. */
const LEAST_GAP = { pixels: 1.5, share: 0.03 };

/** The radians between the ends of two strokes whose caps are `gap` pixels apart. */
export function angleBetweenCaps({ radius, thickness, linecap }: Stroke, gap: number): number {
  const reach = (thickness + gap) / 2;
  // Round caps are circles on the arc. The inner corners of square ones are the first to meet.
  if (linecap === 'round') return 2 * Math.asin(Math.min(1, reach / radius));
  if (linecap === 'square') return 2 * Math.atan2(reach, Math.max(0, radius - thickness / 2));
  return gap / radius;
}

/** The share of an arc that must stay empty for a gap to show, since caps reach beyond a fill's ends. */
export function gapShareOf(stroke: Stroke): number {
  const gap = Math.max(LEAST_GAP.pixels, LEAST_GAP.share * stroke.radius);
  const swept = toRadians(stroke.sweep);
  const opening = 2 * Math.PI - swept;
  const angle = Math.max(gap / stroke.radius, angleBetweenCaps(stroke, gap) - opening);
  return Math.min(0.5, angle / swept);
}

/** The share of the arc to draw. It is exact until near the end, and then moves at half speed. */
export const drawnShareOf = (fraction: number, gapShare: number): number =>
  fraction < 1 ? Math.min(fraction, (1 + fraction) / 2 - gapShare) : 1;
