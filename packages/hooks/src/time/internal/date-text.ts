import { DAY, HOUR } from '../units.js';
import { badValue } from './bad-value.js';
import { FILLER, MONTHS, PARTS, PITFALLS, REWRITES, ZONE } from './date-forms.js';
import { scan, type Fields, type Refuse } from './scan.js';
import { clockTimeOf, deviceZone, toZone, type Zone } from './zone.js';

export interface DateTextOptions {
  /**
   * The IANA zone of text that names none, such as `'America/New_York'`.
   * @default the device's time zone
   */
  timeZone?: string | undefined;
  /** Whether `03/04/2030` has its day or its month first. Without this, such a date is refused. */
  dateOrder?: 'dmy' | 'mdy' | undefined;
}

export interface ReadInstant {
  time: number;
  /** It names no zone, so it depends on where it is read. */
  isLocal?: boolean;
  /** Its day and month could be told apart only because one of them is over 12. */
  isOrderGuessed?: boolean;
}

type Parts = Partial<Record<keyof typeof PARTS, Fields>>;

export const EXAMPLE = 'use a real date, like "2030-01-02T03:04Z"';
const ZONE_FIX = 'use an offset or an IANA name, like "America/Chicago"';

function split(text: string, refuse: Refuse): Parts {
  for (const [why, pitfall] of Object.entries(PITFALLS)) if (pitfall.test(text)) refuse(why);
  let rest = REWRITES.reduce((all, { from, to }) => all.replace(from, to), text);
  const parts: Parts = {};

  function take(name: keyof Parts): boolean {
    const found = parts[name] ? undefined : scan(PARTS[name], rest);
    if (!found) return false;
    parts[name] = found.fields;
    rest = found.rest;
    return true;
  }

  while ((rest = rest.replace(FILLER, ''))) {
    if (take('date') || take('time') || take('zone') || (parts.zone && take('remark'))) continue;
    if (parts.date) refuse(`"${rest}" is no time or zone: remove it, or ${EXAMPLE}`);
    break;
  }
  return parts;
}

function readDayAndMonth(
  date: Fields,
  { dateOrder }: DateTextOptions,
  refuse: Refuse,
): { day: number; month: number } {
  const { day, month } = date;
  if (month) {
    const number = /\d/.test(month)
      ? Number(month)
      : MONTHS.findIndex((name) => name.test(month)) + 1;
    if (!number) refuse(`"${month}" is no month: use 1 to 12, or an English name`);
    return { day: Number(day), month: number };
  }
  const first = Number(date.first);
  const last = Number(date.last);
  if (!dateOrder && first !== last && first <= 12 && last <= 12)
    refuse('day and month are ambiguous: set dateOrder to "dmy" or "mdy", or name the month');
  const isDayFirst = dateOrder ? dateOrder === 'dmy' : first > 12;
  return isDayFirst ? { day: first, month: last } : { day: last, month: first };
}

/** The milliseconds since the start of the day. */
function readTimeOfDay(
  { hour = '0', minute, second, fraction = '', half }: Fields,
  refuse: Refuse,
): number {
  const given = Number(hour);
  const hours = half && given <= 12 ? (given % 12) + (half === 'p' ? 12 : 0) : given;
  const ms =
    hours * HOUR + clockTimeOf({ minute, second }) + Number(fraction.padEnd(3, '0').slice(0, 3));
  const contradicts = half === 'a' ? given > 12 : half === 'p' && (given === 0 || given > 23);
  if (contradicts || Number(minute) > 59 || Number(second) > 59 || ms > DAY)
    refuse('there is no such time of day: use 00:00 to 24:00');
  return ms;
}

function readZoneOption(timeZone: string): Zone {
  const found =
    typeof timeZone === 'string' ? scan(ZONE, timeZone.trim().toLowerCase()) : undefined;
  const zone = found && !found.rest && toZone({ ...found.fields, bracket: '[' });
  if (!zone) throw badValue('timeZone', timeZone, ZONE_FIX);
  return zone;
}

/** Reads tidied text. Engines disagree on most spellings, so they are never asked to. */
export function readDateText(text: string, options: DateTextOptions, refuse: Refuse): ReadInstant {
  const { timeZone, dateOrder } = options;
  if (dateOrder && dateOrder !== 'dmy' && dateOrder !== 'mdy')
    throw badValue('dateOrder', dateOrder, 'use "dmy" or "mdy"');
  const defaultZone = timeZone ? readZoneOption(timeZone) : deviceZone;

  const { date, time, zone: named } = split(text, refuse);
  if (!date) refuse(`it has no day, month and four-digit year: ${EXAMPLE}`);
  const { day, month } = readDayAndMonth(date, options, refuse);
  const midnight = new Date(0);
  midnight.setUTCFullYear(Number(date.year), month - 1, day);
  // A day that the month does not have rolls over into another month.
  if (midnight.getUTCMonth() !== month - 1)
    refuse(
      `month ${month} has no day ${day}: ${date.first && dateOrder ? 'check dateOrder' : EXAMPLE}`,
    );

  // After a bare date, `-10:00` could as well be a time.
  if (named?.sign && !time) refuse(`an offset needs a time: ${EXAMPLE}`);
  const zone = named ? toZone(named) : defaultZone;
  if (!zone)
    refuse(
      `the time zone ${named?.zone?.toUpperCase() ?? 'offset'} is unknown or ambiguous: ${ZONE_FIX}`,
    );
  return {
    time: zone(midnight.getTime() + readTimeOfDay(time ?? {}, refuse)),
    isLocal: zone === deviceZone,
    isOrderGuessed: !!date.first && !dateOrder,
  };
}
