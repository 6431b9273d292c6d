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
