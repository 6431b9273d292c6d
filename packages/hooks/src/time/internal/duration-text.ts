import { DAY, HOUR, MINUTE, SECOND } from '../units.js';
import { scan, type Fields, type Forms, type Refuse } from './scan.js';

/** Each unit by its name in an object, with its milliseconds and its words in text. */
const UNITS: Record<string, { ms: number | 'varies'; words: RegExp }> = {
  years: { ms: 'varies', words: /^(y|yrs?|years?)$/ },
  months: { ms: 'varies', words: /^(mon?s?|months?)$/ },
  weeks: { ms: 7 * DAY, words: /^(w|wks?|weeks?)$/ },
  days: { ms: DAY, words: /^(d|days?)$/ },
  hours: { ms: HOUR, words: /^(h|hrs?|hours?)$/ },
  minutes: { ms: MINUTE, words: /^(m|mins?|minutes?)$/ },
  seconds: { ms: SECOND, words: /^(s|secs?|seconds?)$/ },
  milliseconds: { ms: 1, words: /^(ms|msecs?|millis|milliseconds?)$/ },
  microseconds: { ms: 1e-3, words: /^([uμ]s|microseconds?)$/ },
  nanoseconds: { ms: 1e-6, words: /^(ns|nanos|nanoseconds?)$/ },
};

/** A length is one or more of these, added up. The text is in lower case, with single spaces. */
const TERMS: Forms = [
  // 1.02:03:04.5
  /^(?<sign>[+-])?(?:(?<days>\d+)[.:])?(?<hours>\d+):(?<minutes>[0-5]\d):(?<seconds>[0-5]\d(?:\.\d+)?)$/,
  // The days of Django's -1 23:59:55. Oracle pads its days, and means the sign for the whole.
  /^(?<sign>-)?(?<days>[1-9]\d*)(?= \d\d:)/,
  // 1.5 hours, or luxon's 1.2e-8d
  /^(?<sign>[+-])?(?<count>\d+\.?\d*(?:e-\d+)?|\.\d+)[ -]?(?<word>\p{L}+)(?:\.(?!\d))?/u,
];

const FILLER = /^(?:[ ,&]|and )+/;

const ISO = /^([+-]?)p([-+\d.,eymwd]*)(?:t([-+\d.,ehms]*))?$/;

/** Spellings outside ISO 8601 that could be misread, and what is said of each. */
const PITFALLS: Record<string, RegExp> = {
  'it could be minutes or hours: write h:mm:ss, or name the units': /^-?\d+:\d\d(\.\d+)?$/,
  // In Postgres's `1 day -02:00:00`, a later term may be negative.
  'it is a range: give one length': /(?:[\w.]-|- | to )\d|\d ?([a-z]+) -\d+ ?\1$/,
  'its number has a comma': /\d,\d/,
  'it names no unit': /^-?[\d.]+$/,
};

export const DURATION_FIX = 'use milliseconds, { minutes: 5 } or "1h 30m"';

/** The milliseconds in some of a unit, which goes by its name in an object. */
export function msOf(count: number, unit: string, refuse: Refuse): number {
  const ms = Object.hasOwn(UNITS, unit) ? UNITS[unit]!.ms : refuse(`"${unit}" is no unit`);
  if (ms !== 'varies') return count * ms;
  return count === 0 ? 0 : refuse(`${unit} have no fixed length`);
}

function readTerm({ count, word, sign, ...clock }: Fields, refuse: Refuse): number {
  const counts = word
    ? { [Object.keys(UNITS).find((unit) => UNITS[unit]!.words.test(word)) ?? word]: count }
    : clock;
  let size = 0;
  for (const [unit, digits = 0] of Object.entries(counts))
    size += msOf(Number(digits), unit, refuse);
  return size;
}

function readTerms(text: string, refuse: Refuse): number {
  const terms: Fields[] = [];
  let rest = text;
  do {
    const found =
      scan(TERMS, rest) ?? refuse(rest ? `"${rest}" is no number with a unit` : 'it is empty');
    terms.push(found.fields);
    rest = found.rest.replace(FILLER, '');
  } while (rest);

  // The sign of Go's `-1h30m` covers all of it. In Python's `-1 day, 23:00:00`, each has its own.
  const hasOneSign = terms.slice(1).every(({ sign, word }) => word && !sign);
  const signOf = (term: Fields): number => ((hasOneSign ? terms[0]! : term).sign === '-' ? -1 : 1);
  return terms.reduce((sum, term) => sum + signOf(term) * readTerm(term, refuse), 0);
}

/** Reads tidied text. */
export function readDurationText(text: string, refuse: Refuse): number {
  const [isIso, sign, date = '', time = ''] = ISO.exec(text) ?? [];
  if (!isIso) {
    for (const [why, pitfall] of Object.entries(PITFALLS)) if (pitfall.test(text)) refuse(why);
    return readTerms(text, refuse);
  }

  // Before the T an `m` is months. Each number has a sign of its own, as Java writes them.
  const terms = (date.replace('m', 'mo') + time)
    .replaceAll(',', '.')
    .replace(/([a-z])(?=\d)/g, '$1+');
  return (sign === '-' ? -1 : 1) * readTerms(terms, refuse);
}
