import { Cron } from 'croner';
import { badValue } from '../time/internal/bad-value.js';
import { SECOND } from '../time/units.js';
import { checkText, scheduleOf, type Schedule } from './schedule.js';

export interface CronOptions {
  /**
   * An IANA name, such as `'Europe/Paris'`.
   * @default the device's time zone
   */
  timeZone?: string;
}

const LAYOUT =
  'standard cron is "minute hour day month weekday", with days and months from 1; for krontab use krontab()';

function parse(text: string, timeZone: string | undefined): Cron {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    throw badValue('timeZone', timeZone, 'use an IANA name, like "Europe/Paris"');
  }
  // croner would take text with a colon for a date.
  if (text.includes(':') || !text.trim()) throw badValue('cron text', text, LAYOUT);
  try {
    return new Cron(text.trim(), {
      timezone: timeZone,
      // Other crons take `0/15`, and treat a list of hours as fixed times when the clocks change.
      sloppyRanges: true,
      fixedTimeRule: 'no-wildcard',
    });
  } catch (error) {
    const cause = (error as Error).message.replace(/^Cron\w*: |\.$/g, '');
    throw badValue('cron text', text, `${cause}; ${LAYOUT}`);
  }
}

/** Reads standard cron: `minute hour day month weekday`, perhaps with seconds first. */
export function cron(text: string, { timeZone }: CronOptions = {}): Schedule {
  checkText(text, 'cron');
  const job = parse(text, timeZone);
  return scheduleOf((from) => {
    // croner gives the first whole second after the one it is given.
    const before = Math.ceil(from / SECOND) * SECOND - SECOND;
    return job.nextRun(new Date(before))?.getTime() ?? null;
  });
}
