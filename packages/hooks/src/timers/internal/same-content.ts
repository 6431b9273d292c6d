export const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value)) &&
    // A React element points into React's own tree, which must not be walked.
    !('$$typeof' in value));

const areSameDates = (a: unknown, b: unknown): boolean =>
  a instanceof Date && b instanceof Date && Object.is(a.getTime(), b.getTime());

/**
 * Compares plain arrays and objects by what they hold, dates by their time, and all else by identity.
 * It does not recurse, since a value may be nested deeper than the stack allows.
 * @param areAlike Accepts other pairs of values as the same.
 */
export function hasSameContent(
  first: unknown,
  second: unknown,
  areAlike?: (a: unknown, b: unknown) => boolean,
): boolean {
  const pairs = [[first, second]];
  // The pairs met so far, so that a cycle ends.
  const compared = new Map<object, Set<object>>();
  for (const [a, b] of pairs) {
    if (Object.is(a, b) || areSameDates(a, b) || areAlike?.(a, b)) continue;
    if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));

    const keys = Reflect.ownKeys(a) as string[];
    if (keys.length !== Reflect.ownKeys(b).length) return false;
    for (const key of keys) {
      if (!Object.hasOwn(b, key)) return false;
      pairs.push([a[key], b[key]]);
    }
  }
  return true;
}
