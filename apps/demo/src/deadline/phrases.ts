// Everyday phrasing that neither tminus nor chrono reads.

/** The first that matches counts. */
const PHRASES: [said: string, meant: string][] = [
  ["new year'?s? eve|nye|new year'?s?(?= (at )?midnight)", 'December 31'],
  ["new year'?s?( day)?", 'January 1'],
  ['(christmas|xmas) eve', 'December 24'],
  ['(christmas|xmas)( day)?', 'December 25'],
  ["hallowe'?en", 'October 31'],
  ["(st\\.? )?valentine'?s?( day)?", 'February 14'],
  ['end of (the |this )?year', 'January 1'],
  ['eod|end of (the )?day', 'midnight'],
  ['(the )?day after tomorrow', 'in 2 days'],
  ['an hour and a half', '90 minutes'],
];

/** Puts what a reader knows in place of a phrase, such as the name of a day. */
export function rephrase(typed: string): string {
  const text = typed
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^2[01]\d\d$/, 'January 1, $&')
    .replace(/^(in )?\d+h ?\d\d$/i, '$&m');
  for (const [said, meant] of PHRASES) {
    const pattern = new RegExp(`\\b(this |next )?(${said})(?![\\w'])`, 'i');
    if (pattern.test(text)) return text.replace(pattern, meant);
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
