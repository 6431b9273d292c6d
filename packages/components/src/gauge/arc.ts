export type Direction = 'clockwise' | 'counterclockwise';

/**
 * An SVG path along a circle in a square of side `size`. A whole ring starts at the top, and a
 * gauge has its gap at the bottom.
 */
export function arcPath(size: number, radius: number, sweep: number, direction: Direction): string {
  const turn = direction === 'clockwise' ? 1 : -1;
  const start = sweep < 360 ? -sweep / 2 : 0;

  // Rounded, because engines differ in the last digits and the server must match the browser.
  const point = (degrees: number): string => {
    const angle = (turn * (start + degrees) * Math.PI) / 180;
    return [Math.sin(angle), -Math.cos(angle)]
      .map((unit) => +(size / 2 + radius * unit).toFixed(3))
      .join(' ');
  };

  // One arc command cannot draw a whole circle, so there are two halves.
  const arcTo = (degrees: number): string =>
    `A${radius} ${radius} 0 0 ${turn > 0 ? 1 : 0} ${point(degrees)}`;
  return `M${point(0)}${arcTo(sweep / 2)}${arcTo(sweep)}`;
}

interface Stroke {
  radius: number;
  thickness: number;
  sweep: number;
  linecap: 'round' | 'butt' | 'square';
}

/** The narrowest gap that can be seen, in pixels, and as a share of the radius. */
const LEAST_GAP = { pixels: 1.5, share: 0.03 };

/** The share of an arc that must stay empty for a gap to show, since caps reach beyond a fill's ends. */
export function gapShareOf({ radius, thickness, sweep, linecap }: Stroke): number {
  const gap = Math.max(LEAST_GAP.pixels, LEAST_GAP.share * radius);
  const reach = (thickness + gap) / 2;
  // Round caps are circles on the arc. The inner corners of square ones are the first to meet.
  const halfAngle = {
    butt: 0,
    round: Math.asin(Math.min(1, reach / radius)),
    square: Math.atan2(reach, Math.max(0, radius - thickness / 2)),
  }[linecap];
  const swept = (sweep * Math.PI) / 180;
  const opening = 2 * Math.PI - swept;
  return Math.min(0.5, Math.max(gap / radius, 2 * (halfAngle ?? 0) - opening) / swept);
}

/** The share of the arc to draw. It is exact until near the end, and then moves at half speed. */
export const drawnShareOf = (fraction: number, gapShare: number): number =>
  fraction < 1 ? Math.min(fraction, (1 + fraction) / 2 - gapShare) : 1;
