const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value)));

/**
 * Compares plain arrays and objects by what they hold, dates by their time, and all else by identity.
 * @param compared The pairs met so far, so that a cycle ends.
 */
export function hasSameContent(
  a: unknown,
  b: unknown,
  compared = new Map<object, Set<object>>(),
): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  // A React element points into React's own tree, which must not be walked.
  if ('$$typeof' in a) return false;

  const partners = compared.get(a) ?? new Set();
  if (partners.has(b)) return true;
  compared.set(a, partners.add(b));
  const keys = Reflect.ownKeys(a) as string[];
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && hasSameContent(a[key], b[key], compared))
  );
}
