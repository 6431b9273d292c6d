import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/build-packages.js';

it.each([
  ['a cycle of types', './engine.js', 'local/no-import-cycle'],
  ['a timer that knows of persistence', '../persistence/record-store.js', 'no-restricted-imports'],
])('the linter refuses %s', async (_, specifier, rule) => {
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(
    `export type * from '${specifier}';`,
    {
      filePath: 'packages/hooks/src/timers/countdown/run.ts',
    },
  );
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([rule]);
});
