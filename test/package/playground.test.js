import { expect, it } from 'vitest';
import { CHOICES, DEFAULTS, FORMATS, LIMITS } from '../../apps/demo/src/playground/settings.ts';
import { toModule, toProps } from '../../apps/demo/src/playground/to-jsx.ts';
import { compile } from '../support/compile.js';

const { widget: WIDGETS, variant: VARIANTS, ...OTHER_CHOICES } = CHOICES;
const VALUES = {
  ...OTHER_CHOICES,
  format: [...FORMATS, 's ["a" & \'b\' \\ {c} <d>]', 's [a\nb]', ''],
  seconds: [...LIMITS.seconds, 1.5, '1e3'].map(String),
  size: LIMITS.size.map(String),
};

/** Each value of each setting, and then all the last ones together, in each widget and variant. */
const changes = [
  ...Object.entries(VALUES).flatMap(([name, values]) => values.map((value) => ({ [name]: value }))),
  Object.fromEntries(Object.entries(VALUES).map(([name, values]) => [name, values.at(-1)])),
];
const settings = WIDGETS.flatMap((widget) =>
  VARIANTS.flatMap((variant) =>
    changes.map((change) => ({ ...DEFAULTS, widget, variant, ...change })),
  ),
);

const codeOf = (settings) =>
  toModule(settings.widget, toProps(settings))
    .tokens.map(([text]) => text)
    .join('');

it('gives code that compiles in a strict app, for every setting', () => {
  const files = [...new Set(settings.map(codeOf))];
  const uncast = codeOf({ ...DEFAULTS, widget: 'CountdownSegments' }).replace(
    ' as CSSProperties',
    '',
  );
  const { errorsOf } = compile([...files, uncast], {
    noUnusedLocals: true,
    noUncheckedSideEffectImports: true,
    verbatimModuleSyntax: true,
  });
  expect(files.length).toBeGreaterThan(80);
  expect(files.flatMap((code) => errorsOf(code).map((error) => `${error}\n${code}`))).toEqual([]);
  expect(errorsOf(uncast)).toContainEqual(expect.stringContaining('--tminus-card-background'));
});
