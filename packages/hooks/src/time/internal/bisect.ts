/** The last whole number from `low` to `high` that passes. `low` must pass, and none after a failure. */
export function lastPassing(
  low: number,
  high: number,
  passes: (candidate: number) => boolean,
): number {
  while (low < high) {
    const middle = low + Math.ceil((high - low) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
