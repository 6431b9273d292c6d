// Quartz and Amazon EventBridge write cron in ways of their own. This puts those into croner's.
import { badValue } from '../../time/internal/bad-value.js';

export type CronDialect = 'quartz' | 'aws';

export const DIALECT_LAYOUTS: Record<CronDialect, string> = {
  quartz: 'Quartz has "second minute hour day month weekday", and perhaps a year',
  aws: 'AWS has "minute hour day month weekday year"',
};

/** A line with the fields from seconds to year, and weekdays from 1 for Sunday. */
export interface Translated {
  pattern: string;
  /** The `n` of a day `L-n`, which croner lacks. The pattern then has every day that it could be. */
  daysBeforeLast?: number;
}

const MONTHS = /* @__PURE__ */ 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');

/** Lists the values of a range that runs over the end of its field, as `22-2` does for hours. */
function unwrapRanges(field: string, least: number, most: number): string {
  const size = most - least + 1;
  return field.replace(/\b(\d+)-(\d+)(?:\/([1-9]\d*))?\b/g, (range, first, last, step = 1) => {
    const [from, to] = [Number(first), Number(last)];
    if (from <= to || from > most || to < least) return range;
    const length = Math.floor((to + size - from) / Number(step)) + 1;
    return Array.from({ length }, (_, n) => least + ((from - least + n * step) % size)).join();
  });
}

export function translate(text: string, dialect: CronDialect): Translated {
  const refuse = (why: string): never => {
    throw badValue('cron text', text, `${why}; ${DIALECT_LAYOUTS[dialect]}`);
  };
  const bare = text.trim().toUpperCase();
  const written = (dialect === 'aws' ? bare.replace(/^CRON\(\s*(.*?)\s*\)$/, '$1') : bare).split(
    /\s+/,
  );
  if (written.length !== 6 && (dialect === 'aws' || written.length !== 7))
    refuse(`it has ${written.length} fields`);

  const fields = dialect === 'aws' ? ['0', ...written] : written;
  const [second = '', minute = '', hour = '', day = '', month = '', weekday = '', year = '*'] =
    fields;
  if ([second, minute, hour, month, year].join().includes('?'))
    refuse('only the day or the weekday may be ?');
  if (![day, weekday].some((field) => field === '?' || field === '*'))
    refuse('the day or the weekday must be ?');

  const [, offset] = /^L-(\d|[12]\d|30)$/.exec(day) ?? [];
  const daysBeforeLast = offset ? Number(offset) : undefined;
  const pattern = [
    unwrapRanges(second, 0, 59),
    unwrapRanges(minute, 0, 59),
    unwrapRanges(hour, 0, 23),
    daysBeforeLast === undefined
      ? unwrapRanges(day, 1, 31)
      : [28, 29, 30, 31].map((last) => Math.max(1, last - daysBeforeLast)).join(),
    unwrapRanges(
      month.replace(/[A-Z]{3}/g, (name) => String(MONTHS.indexOf(name) + 1 || name)),
      1,
      12,
    ),
    // Alone, it is the last day of the week.
    weekday === 'L' ? 'SAT' : weekday,
    year,
  ].join(' ');
  return { pattern, daysBeforeLast };
}

const warned = /* @__PURE__ */ new Set<string>();

/** For text with no dialect: refuses what can only be AWS's, and warns of what may be Quartz's. */
export function checkIsStandard(text: string): void {
  const fields = text.trim().split(/\s+/);
  if (/^\s*cron\(/i.test(text) || (fields.length === 6 && [fields[2], fields[4]].includes('?')))
    throw badValue('cron text', text, `it looks like AWS's: set dialect to "aws"`);

  // Spring writes `?` too, and numbers weekdays as standard cron does.
  const mayBeQuartz = fields.length > 5 && fields[3] === '?' && /(^|[,-])\d/.test(fields[5]!);
  if (!mayBeQuartz || warned.has(text)) return;
  warned.add(text);
  console.warn(
    `tminus: in the cron text "${text}", weekday 1 is Monday: if it is Quartz's, set dialect to "quartz", or else name the days`,
  );
}
