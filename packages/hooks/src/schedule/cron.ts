import { Cron } from 'croner';
import { badValue } from '../time/internal/bad-value.js';
import { DAY, SECOND } from '../time/units.js';
import {
  checkIsStandard,
  DIALECT_LAYOUTS,
  translate,
  type Translated,
} from './internal/cron-dialects.js';
import { checkText, scheduleOf, type Schedule } from './schedule.js';

export interface CronOptions {
  /**
   * An IANA name, such as `'Europe/Paris'`.
   * @default the device's time zone, but UTC in the `'aws'` dialect
   */
  timeZone?: string | undefined;
  /**
   * Whose fields and weekday numbers the text has: Quartz's, or Amazon EventBridge's.
   * @default standard cron's
   */
  dialect?: 'quartz' | 'aws' | undefined;
}

/** The first occurrence at or after a time. */
type Find = (from: number) => number | null;

const LAYOUT =
  'standard cron is "minute hour day month weekday", with days and months from 1; for Quartz or AWS set dialect, and for krontab use krontab()';

/** Enough to reach a leap year across a century that has none. */
const MOST_DAYS_TRIED = 50;

function checkOptions({ timeZone, dialect }: CronOptions): void {
  if (dialect && !Object.hasOwn(DIALECT_LAYOUTS, dialect))
    throw badValue('dialect', dialect, 'use "quartz" or "aws", or leave it out');
  try {
    new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    throw badValue('timeZone', timeZone, 'use an IANA name, like "Europe/Paris"');
  }
}

/**
 * `nextRun` reads the present time, though it does not use it, and Next.js refuses that in a
 * prerender. So the method behind it is called instead, for as long as croner has one.
 */
function nextAfter(job: Cron, after: Date): Date | null {
  const inner = job as unknown as { _nextTarget?(after: Date, now: Date): Date | null };
  return inner._nextTarget ? inner._nextTarget(after, after) : job.nextRun(after);
}

function finderOf(pattern: string, { timeZone, dialect }: CronOptions): Find {
  const job = new Cron(pattern, {
    timezone: timeZone,
    alternativeWeekdays: !!dialect,
    // Other crons take `0/15`, and treat a list of hours as fixed times when the clocks change.
    sloppyRanges: true,
    fixedTimeRule: 'no-wildcard',
  });
  // croner gives the first whole second after the one it is given.
  return (from) => {
    let next = nextAfter(job, new Date((Math.ceil(from / SECOND) - 1) * SECOND));
    // croner moves a time that daylight saving skips to the end of the gap. The dialects drop it.
    if (dialect && next && !job.match(next)) next = nextAfter(job, next);
    return next?.getTime() ?? null;
  };
}

/** Keeps the occurrences that fall so many days before the last of their month. */
function onlyBeforeLast(find: Find, days: number, { timeZone }: CronOptions): Find {
  const nextMidnight = finderOf('0 0 * * *', { timeZone });
  function isWanted(time: number, dates: Intl.DateTimeFormat): boolean {
    const [month = 0, day = 0, year = 0] = dates.format(time).split('/').map(Number);
    return Date.UTC(year, month - 1, day) + days * DAY === Date.UTC(year, month, 0);
  }
  return (from) => {
    // Each search has its own, since a formatter that was kept would keep the device's zone too.
    const dates = new Intl.DateTimeFormat('en', { timeZone });
    let time = find(from);
    // A day that no month of the line has, as L-30 in February, would be looked for for ever.
    for (let tries = MOST_DAYS_TRIED; time !== null && tries > 0; tries--) {
      if (isWanted(time, dates)) return time;
      time = find(nextMidnight(time + 1)!);
    }
    return null;
  };
}

/** Reads standard cron, `minute hour day month weekday` and perhaps seconds first, or a dialect. */
export function cron(text: string, given: CronOptions = {}): Schedule {
  const { dialect } = given;
  const timeZone = given.timeZone || (dialect === 'aws' ? 'UTC' : undefined);
  // That is how croner and other libraries spell it.
  if (!given.timeZone && 'timezone' in given)
    throw badValue('timezone', given.timezone, 'spell the option timeZone');
  const options = { dialect, timeZone };
  checkText(text, 'cron');
  checkOptions(options);
  const layout = dialect ? DIALECT_LAYOUTS[dialect] : LAYOUT;
  // croner would take text with a colon for a date.
  if (text.includes(':') || !text.trim()) throw badValue('cron text', text, layout);
  if (!dialect) checkIsStandard(text);

  const { pattern, daysBeforeLast }: Translated = dialect
    ? translate(text, dialect)
    : { pattern: text.trim() };
  try {
    const find = finderOf(pattern, options);
    return scheduleOf(
      daysBeforeLast === undefined ? find : onlyBeforeLast(find, daysBeforeLast, options),
    );
  } catch (error) {
    const cause = (error as Error).message.replace(/^Cron\w*: |\.$/g, '');
    throw badValue('cron text', text, `${cause}; ${layout}`);
  }
}
