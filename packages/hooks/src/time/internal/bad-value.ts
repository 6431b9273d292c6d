/** The error for all bad input: it names the option, the value and the fix. */
export function badValue(name: string, value: unknown, fix: string): RangeError {
  // JSON quotes text and opens objects, but writes `NaN` and an invalid date as null.
  const json = JSON.stringify(value) ?? 'null';
  const shown = json === 'null' ? String(value) : json.slice(0, 60);
  return new RangeError(`tminus: ${name} cannot be ${shown}: ${fix}`);
}

/** Reads a number of times that something happens. */
export function toCount(count: number, name: string): number {
  if (Number.isSafeInteger(count) && count > 0) return count;
  throw badValue(name, count, 'use a whole number, 1 or more');
}
