import ts from 'typescript';
import { expect, it } from 'vitest';
import { read } from '../../scripts/manual.js';
import { INTERNAL_NAMES, shortenNames } from '../../scripts/short-names.js';

const compile = (code) =>
  ts.transpileModule(code, {
    compilerOptions: { target: 'es2022' },
    transformers: { before: [shortenNames] },
  }).outputText;

it('shortens a property wherever it is named, and leaves variables alone', () => {
  const output = compile(`
    class Timer { alarm = 1; get isDue() { return this.alarm; } }
    const { isDue, engine = new Timer().alarm, alarm: other } = new Timer();
    const all = { isDue, engine: engine + other };
    return [all.isDue, all?.engine, Object.keys(all).join()];
  `);
  expect(new Function(output)()).toEqual([1, 2, expect.stringMatching(/^_?\w,_?\w$/)]);
});

it('refuses a name that is read as text', () => {
  expect(() => compile("'alarm' in timer")).toThrow(/'alarm' cannot be shortened/);
  expect(() => compile('/(?<alarm>a)/.exec(text).groups.alarm')).toThrow(/cannot be shortened/);
});

it.each([
  ...['core', 'index', 'schedule', 'testing'].map((entry) => `packages/hooks/api/${entry}.api.md`),
  'packages/components/api/index.api.md',
  'packages/hooks/src/timers/persistence/fixtures/version-1.json',
  'docs/persistence.md',
])('shortens no field of %s', (file) => {
  const text = read(file);
  // A member of a type, a key in JSON, or a name in a table.
  const isField = (name) =>
    new RegExp(`^ +(readonly )?${name}[?:(<]|["\`]${name}["\`]`, 'm').test(text);
  expect(INTERNAL_NAMES.filter(isField)).toEqual([]);
});
