// Everyday phrasing that neither tminus nor chrono reads.

/** The first that matches counts. */
const NAMED_DAYS: [name: string, date: string][] = [
  ["new year'?s? eve|nye|new year'?s?(?= (at )?midnight)", 'December 31'],
  ["new year'?s?( day)?", 'January 1'],
  ['(christmas|xmas) eve', 'December 24'],
  ['(christmas|xmas)( day)?', 'December 25'],
  ["hallowe'?en", 'October 31'],
  ["(st\\.? )?valentine'?s?( day)?", 'February 14'],
];

/** Puts a date in place of the name of a day. */
export function nameDates(typed: string): string {
  const text = typed.replaceAll('’', "'").replace(/\s+/g, ' ');
  for (const [name, date] of NAMED_DAYS) {
    const pattern = new RegExp(`\\b(this |next )?(${name})(?![\\w'])`, 'i');
    if (pattern.test(text)) return text.replace(pattern, date);
  }
  return text;
}

/** Words that do not change the time. Any other could be a slip, as "fryday" is in "fryday 5pm". */
const SMALL_WORDS = new Set(
  `about around at before by coming countdown deadline due end ends exactly for from in is it it's
  latest maybe now o'clock on or please sharp so the this til till time to until`.split(/\s+/),
);

const isSmall = (word: string): boolean => {
  const letters = word.toLowerCase().replace(/[.,:;!?"“”()]/g, '');
  return !letters || SMALL_WORDS.has(letters);
};

/** Takes small words and punctuation off both ends. */
export function dropSmallWords(text: string): string {
  const words = text.split(' ');
  const first = words.findIndex((word) => !isSmall(word));
  const last = words.findLastIndex((word) => !isSmall(word));
  return words
    .slice(first, last + 1)
    .join(' ')
    .replace(/[,!?]+$/, '');
}
