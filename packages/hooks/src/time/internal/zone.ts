import { DAY, HOUR, MINUTE, SECOND } from '../units.js';
import { validate } from './bad-value.js';
import { ZONE } from './date-forms.js';
import { cached } from './intl.js';
import { scan, type Fields } from './scan.js';

/** Gives the instant at which a zone's clocks show a time, which is passed as if it were UTC. */
export type Zone = (wall: number) => number;

/** The abbreviations of RFC 2822, less `CST`, which is China's and Cuba's too. */
const FIXED_HOURS: Record<string, number> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  est: -5,
  edt: -4,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
};

/** Engines take `IST` and the like, each in one of its senses. The exceptions are IANA names. */
const JAVA_ABBREVIATION = /^(?![cemw]et|hst|uct)..t$/;

/** The milliseconds in the hours, minutes and seconds of a time of day or an offset. */
export function clockTimeOf({ sign, hour = '0', minute = '0', second = '0' }: Fields): number {
  const size = Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * SECOND;
  return sign === '-' ? -size : size;
}

/** Gives the milliseconds by which a zone's clocks are ahead of UTC at an instant. */
export function offsetsIn(timeZone: string): (time: number) => number {
  const options = { timeZone, timeZoneName: 'longOffset' } as const;
  const format = cached(`${timeZone} zone`, () => new Intl.DateTimeFormat('en', options));
  return (time) =>
    clockTimeOf(
      scan(ZONE, format.format(time).split('GMT')[1]!.replace('\u2212', '-'))?.fields ?? {},
    );
}

/** The same for the device's zone, as it is at this moment. */
export const deviceOffsetAt = (time: number): number =>
  -new Date(time).getTimezoneOffset() * MINUTE;

/** A skipped time moves forward by the gap, and a repeated one is the earlier. */
export function zoneOf(offsetAt: (time: number) => number): Zone {
  return (wall) => {
    const before = offsetAt(wall - DAY);
    const after = offsetAt(wall + DAY);
    const isAfter = offsetAt(wall - before) !== before && offsetAt(wall - after) === after;
    return wall - (isAfter ? after : before);
  };
}

/** The zone that a `ZONE` form found, unless there is no such zone or it could be several. */
export function toZone(fields: Fields): Zone | undefined {
  const { zone, bracket } = fields;
  if (zone && !Object.hasOwn(FIXED_HOURS, zone)) {
    // Bare in text, `CET` is the winter's offset or the zone, by who wrote it.
    const isName = bracket ? !JAVA_ABBREVIATION.test(zone) : zone.length > 4;
    return isName ? validate(() => zoneOf(offsetsIn(zone))).value : undefined;
  }
  const offset = zone ? FIXED_HOURS[zone]! * HOUR : clockTimeOf(fields);
  return offset >= -12 * HOUR && offset <= 14 * HOUR ? (wall) => wall - offset : undefined;
}

export const deviceZone: Zone = (wall) => {
  // Text with no zone is the one thing that every engine reads alike: as local time.
  return Date.parse(new Date(wall).toISOString().slice(0, -1));
};
