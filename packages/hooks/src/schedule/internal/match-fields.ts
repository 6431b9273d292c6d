import { badValue } from '../../time/internal/bad-value.js';
import { lastPassing } from '../../time/internal/bisect.js';
import { DAY, MINUTE } from '../../time/units.js';
import { withDefaults, type Fields } from './fields.js';
import { scheduleOf, type Schedule } from '../schedule.js';

/** Minutes east of UTC, or the device's own time zone. */
export type Offset = number | 'local';

type Parts = [
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  ms: number,
];

/** The days of a month that match, counted from 1 as `Date` does. */
function daysOf({ days, weekdays }: Fields, year: number, month: number): number[] {
  const length = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  return days
    .map((day) => Math.min(day + 1, length))
    .filter((day) => weekdays.includes(new Date(Date.UTC(year, month, day)).getUTCDay()));
}

/** The first match at or after a wall-clock time, found a field at a time from the year down. */
function nextOnWall(fields: Fields, from: number): number | null {
  const date = new Date(from);
  const start: Parts = [
    date.getUTCFullYear(),
    date.getUTCMonth(),
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds(),
  ];
  const { years, months, hours, minutes, seconds, milliseconds } = fields;
  const levels = [years, months, undefined, hours, minutes, seconds, milliseconds];

  /** `isOnStart` means that all the fields chosen so far equal those of the start. */
  function search(chosen: number[], isOnStart: boolean): number | null {
    const level = chosen.length;
    if (level === levels.length) return Date.UTC(...(chosen as Parts));
    const lowest = isOnStart ? start[level]! : 0;
    for (const value of levels[level] ?? daysOf(fields, chosen[0]!, chosen[1]!)) {
      const found =
        value >= lowest ? search([...chosen, value], isOnStart && value === lowest) : null;
      if (found !== null) return found;
    }
    return null;
  }
  return search([], true);
}

function nextAtOffset(fields: Fields, from: number, offset: number): number | null {
  const wall = nextOnWall(fields, from + offset * MINUTE);
  return wall === null ? null : wall - offset * MINUTE;
}

const localOffsetAt = (time: number): number => -new Date(time).getTimezoneOffset();

/** The local offset changes with daylight saving, so a match holds only up to the next change. */
function nextLocally(fields: Fields, from: number): number | null {
  for (let time = from; ;) {
    const offset = localOffsetAt(time);
    const match = nextAtOffset(fields, time, offset);
    const horizon = Math.min(match ?? Infinity, time + DAY);
    const lastAtOffset = lastPassing(time, horizon, (at) => localOffsetAt(at) === offset);
    if (lastAtOffset < horizon) time = lastAtOffset + 1;
    else if (match === null || match === horizon) return match;
    else time = Math.max(horizon, match - 2 * DAY);
  }
}

/** The schedule of the instants at which all the fields match. */
export function matchFields(given: Partial<Fields>, offset: Offset = 0): Schedule {
  if (offset !== 'local' && !(Number.isInteger(offset) && Math.abs(offset) < 1440)) {
    throw badValue(
      'offset',
      offset,
      'use whole minutes east of UTC, from -1439 to 1439, or "local"',
    );
  }
  let fields: Fields | undefined;
  return scheduleOf((from) => {
    fields ??= withDefaults(given);
    return offset === 'local' ? nextLocally(fields, from) : nextAtOffset(fields, from, offset);
  });
}
