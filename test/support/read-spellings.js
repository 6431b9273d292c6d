import { expect } from 'vitest';
import { ABSOLUTE, LOCAL, REFUSED } from '../unit/spellings.js';

/** Has the lab read every spelling of an end time, in a browser that is in New York. */
export async function expectSpellings(page) {
  const texts = [...ABSOLUTE, ...LOCAL].map(([text]) => text).concat(REFUSED);
  const { results, local, offset } = await page.evaluate(
    (texts, LOCAL) => ({
      offset: new Date(2030, 0).getTimezoneOffset(),
      local: LOCAL.map(([, fields]) => +new Date(...fields)),
      results: texts.map((text) => {
        try {
          return window.lab.toEpochMs(text);
        } catch (error) {
          return error.name;
        }
      }),
    }),
    texts,
    LOCAL,
  );
  expect(offset).toBe(300);
  expect(results).toEqual([
    ...ABSOLUTE.map(([, ms]) => ms),
    ...local,
    ...REFUSED.map(() => 'RangeError'),
  ]);
}
