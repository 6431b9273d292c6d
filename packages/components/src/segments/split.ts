const FIXED_MS = {
  weeks: 604_800_000,
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
};
const ALL_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;

export type Unit = (typeof ALL_UNITS)[number];

const isFixed = (unit: Unit): unit is keyof typeof FIXED_MS => unit in FIXED_MS;

/** Whether the split depends on the date, and so on the time zone. */
export const needsCalendar = (units: readonly Unit[]): boolean => !units.every(isFixed);

/** The units from largest to smallest. */
export function sortUnits(units: readonly string[]): Unit[] {
  const sorted = ALL_UNITS.filter((unit) => units.includes(unit));
  if (sorted.length && sorted.length === new Set(units).size) return sorted;
  throw new RangeError(
    `tminus: units cannot be ${JSON.stringify(units)}: use some of ${ALL_UNITS.join(', ')}`,
  );
}

/** How often the split can change. Calendar boundaries move by an hour with daylight saving. */
export function resolutionOf(units: readonly Unit[]): number {
  const sizes = units.filter(isFixed).map((unit) => FIXED_MS[unit]);
  return Math.min(...sizes, needsCalendar(units) ? FIXED_MS.hours : Infinity);
}

/** The same local time some months earlier. The 31st becomes the last day of a shorter month. */
function monthsBefore(time: number, months: number): number {
  if (!months) return time;
  const date = new Date(time);
  const lastDay = new Date(date.getFullYear(), date.getMonth() - months + 1, 0).getDate();
  return date.setMonth(date.getMonth() - months, Math.min(date.getDate(), lastDay));
}

/**
 * Splits the time between two instants into sorted units, rounding up to the smallest. Months are
 * counted back from the end: counted forward, the days would go up as a short month came near.
 */
export function splitBetween(start: number, end: number, units: readonly Unit[]): number[] {
  const fixed = units.filter(isFixed);
  const monthStep = units.includes('months') ? 1 : 12;
  let months = 0;
  if (needsCalendar(units)) {
    const longestStep = monthStep * 31 * FIXED_MS.days + FIXED_MS.hours;
    months = Math.floor((end - start) / longestStep) * monthStep;
    while (monthsBefore(end, months + monthStep) >= start) months += monthStep;
  }

  let rest = monthsBefore(end, months) - start;
  const smallest = fixed.at(-1);
  if (smallest) rest = Math.ceil(rest / FIXED_MS[smallest]) * FIXED_MS[smallest];
  // What rounds up to a whole month or year is one.
  const nextStep = monthsBefore(end, months) - monthsBefore(end, months + monthStep);
  if (needsCalendar(units) && (smallest ? rest >= nextStep : rest > 0)) {
    months += monthStep;
    rest = 0;
  }

  return units.map((unit) => {
    if (unit === 'years') return Math.floor(months / 12);
    if (unit === 'months') return units.includes('years') ? months % 12 : months;
    const count = Math.floor(rest / FIXED_MS[unit]);
    rest -= count * FIXED_MS[unit];
    return count;
  });
}

const longestMs = (unit: Unit): number =>
  isFixed(unit) ? FIXED_MS[unit] : (unit === 'years' ? 366 : 31) * FIXED_MS.days;

/** The highest count that a unit reaches before it fills the one above. */
export const mostOf = (unit: Unit, above: Unit): number =>
  Math.ceil(longestMs(above) / longestMs(unit)) - 1;
