import type { TimeUnit } from '@tminus/hooks';
import type { Reading } from '../digits/reading.js';

/**
 * Warns, in development, of time that the parts do not show. A root with no part at all is not hiding
 * anything, since its parts may still be loading.
 * @param isNew Whether a fault has yet to be reported.
 */
export function warnOfMissingParts(
  { units }: Reading,
  all: { name: string; unit: TimeUnit }[],
  isNew: (fault: string) => boolean,
): void {
  const parts = all.filter(({ name }) => name !== 'label');
  const firstKept = units.findIndex(({ isDropped }) => !isDropped);
  for (const [index, { unit, count, isDropped }] of (parts.length ? units : []).entries()) {
    const names = parts.filter((part) => part.unit === unit).map(({ name }) => name);
    if (count && !names.length && isNew(`missing ${unit}`))
      console.warn(
        `tminus: the time has ${count} ${unit}, but no part shows them. ` +
          `Add <TimerValue unit="${unit}">, or take "${unit}" out of the root's units.`,
      );
    const isBare = names.length > 0 && !names.includes('unit');
    if (isDropped && index > firstKept && isBare && isNew(`bare ${unit}`))
      console.warn(
        `tminus: maxUnits leaves out the ${unit}, so their value shows 0. ` +
          `Put it inside a <TimerUnit unit="${unit}">, which is then hidden.`,
      );
  }
}
