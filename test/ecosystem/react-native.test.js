import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { INSTALL, quoted, run, samplesIn, scratchCopy, tarballs } from '../support/projects.js';

const app = scratchCopy('test/apps/react-native');

beforeAll(async () => {
  writeFileSync(join(app, 'guide.js'), samplesIn('docs/react-native.md', 'jsx')[0]);
  await run(
    `${INSTALL} ${quoted(tarballs().filter((path) => path.includes('tminus-hooks')))}`,
    app,
  );
});

it("runs every hook, and the guide's clock, under React Native's Jest preset", async () => {
  expect(await run('npx jest --testMatch "**/in-jest.js"', app)).toMatch('3 passed');
});

it('bundles with Metro', { timeout: 300_000 }, async () => {
  await run('npx metro build index.js --platform android --minify false --out bundle.js', app);
  expect(readFileSync(join(app, 'bundle.js'), 'utf8')).toMatch('function useCountdown(');
});
