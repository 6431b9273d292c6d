// Every way in which the parts of a date may be written. To read another, add a form here and an
// example to test/unit/spellings.js. The text is in lower case, with single spaces.
import type { Forms } from './scan.js';

/** `first` and `last` are a day and a month, in an order that has yet to be settled. */
const DATE: Forms = [
  // 2030-12-25
  /^(?<year>\d{4})[-/. ] ?(?<month>\d\d?|[a-z]+)[-/. ] ?(?<day>\d\d?)\.?(?![\d:])/,
  // 20301225
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  // 2030年12月25日
  /^(?<year>\d{4}) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]/,
  // 25/12/2030
  /^(?<first>\d\d?)[-/.] ?(?<last>\d\d?)[-/.] ?(?<year>\d{4})(?!\d)/,
  // dec. 25th, 2030
  /^(?<month>\p{L}+)[-/. ]+(?<day>\d\d?)(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4})(?!\d)/u,
  // 25th of december, 2030
  /^(?<day>\d\d?)(?:st|nd|rd|th)?(?: of)?[-/. ]*(?<month>\p{L}+)[-/., ]*(?<year>\d{4})(?!\d)/u,
];

const TIME: Forms = [
  // 5:00:00.5 pm
  /^t?(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?!\d)(?: ?(?<half>[ap])\.? ?m(?:\b\.?|(?=z|utc|gmt)))?/,
  // t170000
  /^t(?<hour>\d\d)(?:(?<minute>\d\d)(?:(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?(?![\d.,])/,
  // 5.30pm
  /^(?<hour>\d\d?)(?:\.(?<minute>\d\d))? ?(?<half>[ap])\.? ?m(?:\b\.?|(?=z|utc|gmt))/,
  // 17.30
  /^(?<hour>\d\d?)[.h](?<minute>\d\d)(?:\.(?<second>\d\d))?(?!\d)/,
  // 17時30分
  /^(?<hour>\d\d?)[時时](?:(?<minute>\d\d?)分)?(?:(?<second>\d\d?)秒)?/,
];

export const ZONE: Forms = [
  // gmt+01:00
  /^\(?(?:z|utc ?|gmt ?)?(?<sign>[+-])(?<hour>\d\d?)(?::?(?<minute>[0-5]\d))?(?::(?<second>[0-5]\d))?(?![\d:])\)?/,
  // [europe/paris]
  /^(?:(?<bracket>\[)|\()?!?(?<zone>[a-z][\w/+-]*)[\])]?/,
];

/** What may follow a zone, and only repeats it. */
const REMARK: Forms = [
  // (central european time)
  /^(?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])/,
];

/** They may come in any order, but each only once. Where two fit, the earlier here is meant. */
export const PARTS = { date: DATE, time: TIME, zone: ZONE, remark: REMARK };

/** What may stand between the parts, and says nothing that they do not. */
export const FILLER =
  /^(?:[ ,@]|- |\.$|\[u-ca=\w+\]|(?:at|on|the|(?:mon|tues?|weds?|wednes|thu|thurs?|fri|sat|satur|sun)(?:day)?)\b\.?)+/;

/** Spellings that become one of the forms above. */
export const REWRITES: readonly { from: RegExp; to: string }[] = [
  // dec 25 17:00:00 utc 2030, and git's and Postgres's dec 25 18:00:00 2030 +0100
  { from: /\b([a-z]+ \d\d?) (\d\d?:\d\d.*) (\d{4})( \S+)?$/, to: '$1 $3 $2$4' },
  // go's 17:00:00 +0100 cet m=+0.5
  {
    from: /(:\d\d:[\d.]+ [+-]\d{4}) (?:utc|[a-z]{2,4}t|msk|wib|[+-]\d+)(?: m=[+-][\d.]+)?$/,
    to: '$1',
  },
  // 12 noon
  { from: /\b(?:12(?::00)? ?)?(?:noon|midday)\b/, to: '12:00' },
];

/** Spellings that could be misread, and what is said of each. */
export const PITFALLS: Record<string, RegExp> = {
  // A machine writes an offset after a T, after seconds or after a space.
  'it is a range of times: give the end alone, or put a space before an offset':
    /(^| )\d\d?(:\d\d)?( ?[ap]\.?m\.?)?(-| - | to )\d\d?(:\d\d| ?[ap]\.?m|$)|:00-\d\d?:\d\d:00/,
  // The Buddhist and Persian years of `toLocaleString`.
  'its year is of another calendar: use the Gregorian': /\d\/2[56]\d\d\b|^1[34]\d\d\//,
  'midnight may start or end a day: write 00:00 or 24:00': /midnight/,
};

/** Whole words only. The foreign ones are those that begin as the English do. */
export const MONTHS = [
  /^jan(uar[yi]?|vier|eiro)?$/,
  /^feb(ruar[yi]?|rero|braio)?$/,
  /^mar(ch|s|ts?|zo)?$/,
  /^apr(ile?)?$/,
  /^mayo?$/,
  /^jun(e|io?|ho)?$/,
  /^jul(y|io?|ho)?$/,
  /^aug(ust(i|us)?)?$/,
  /^sep(t(ember|i?embre)?)?$/,
  /^oct(ober|[ou]bre)?$/,
  /^nov(ember|i?embr[eo])?$/,
  /^dec(ember)?$/,
];
