import { NOW } from '#test/index.js';
import { expect, it } from 'vitest';
import { formatDuration, formatRelativeTime, resolveLocale } from '../../core.js';

it.each([
  ['de_DE.UTF-8', 'de-DE'],
  ['de_DE@euro', 'de-DE'],
  ['en-US@posix', 'en-US'],
  ['sr_RS.UTF-8@latin', 'sr-Latn-RS'],
  ['C', 'en'],
  ['C.UTF-8', 'en'],
  ['POSIX', 'en'],
])('reads the POSIX name %s as %s', (name, tag) => {
  expect(resolveLocale(name)).toBe(tag);
});

// Which words a locale lacks depends on the engine's data, so this asks only that there be some.
it.each(['bm', 'ig', 'mt', 'sa', 'xh'])('writes words in %s, which lacks some', (locale) => {
  const texts = [
    formatDuration(-300_000, { format: 'relative', locale }),
    formatRelativeTime(NOW - 300_000, { now: NOW, locale }),
    formatDuration({ days: 5 }, { format: 'long', locale }),
  ];
  expect(texts.filter((text) => /^-| d$/.test(text))).toEqual([]);
});

it('keeps a sign that is really how a locale writes a narrow time', () => {
  expect(formatRelativeTime(NOW - 300_000, { now: NOW, locale: 'fr', format: 'narrow' })).toMatch(
    /^-5/,
  );
});
