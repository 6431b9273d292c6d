import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { eventually, suiteBrowser } from '../support/pages.js';
import { INSTALL, quoted, run, scratchCopy, tarballs } from '../support/projects.js';
import { serveFolder } from '../support/serve.js';

const open = suiteBrowser('chrome');
const app = scratchCopy('test/apps/toolchains');

beforeAll(() => run(`${INSTALL} ${quoted(tarballs())}`, app));

it.each([
  ['Jest with its defaults', 'npx jest --testMatch "**/in-jest.cjs"', /4 passed/],
  ['Vitest with happy-dom', 'npx vitest run', /1 passed/],
  ['node:test with jsdom', 'node --test in-node-test.cjs', /pass 1/],
  [
    'a Node that loads both twins',
    'node --no-experimental-require-module in-node-test.cjs',
    /pass 1/,
  ],
])('works under %s', async (_, command, success) => {
  const output = await run(command, app);
  expect(output).toMatch(success);
  expect(output).not.toMatch(/tminus:|Warning/);
});

it.each([
  ['typescript-5.0', 'commonjs', 'node10'],
  ['typescript-5.0', 'node16', 'node16'],
  ['typescript', 'node16', 'node16'],
  ['typescript', 'preserve', 'bundler'],
])('has types for %s with module %s and resolution %s', async (compiler, module, resolution) => {
  const flags = `--noEmit --strict --target es2022 --jsx react-jsx --types react --module ${module} --moduleResolution ${resolution}`;
  expect(await run(`node node_modules/${compiler}/bin/tsc ${flags} types.tsx`, app)).toBe('');
});

const WEBPACK = `require('webpack')({ mode: 'production', entry: './mixed.mjs' }, () => {})`;

it.each([
  ['Node', 'node mixed.mjs'],
  ['esbuild', 'npx esbuild mixed.mjs --bundle | node'],
  ['webpack', `node -e "${WEBPACK}" && node dist/main.js`],
])('is loaded once by %s, when it is both imported and required', async (_, command) => {
  expect(await run(command, app)).toMatch('One clock: true');
});

const EVERYTHING = ['hooks', 'hooks/schedule', 'components']
  .map(
    (entry, index) => `import * as all${index} from '@tminus/${entry}'; console.log(all${index});`,
  )
  .join('');
const DEVELOPMENT_WARNING =
  /every render|in the format|no part shows|applies only to|looks like epoch|takes no `/g;

it.each([
  ['esbuild', 'npx esbuild all.mjs --bundle --minify --external:react --outfile=dist/all.js'],
  [
    'webpack',
    `node -e "require('webpack')({ mode: 'production', entry: './all.mjs', externals: ['react'], output: { filename: 'all.js' } }, () => {})"`,
  ],
])('has no development warning in a production bundle of %s', async (_, command) => {
  writeFileSync(join(app, 'all.mjs'), EVERYTHING);
  rmSync(join(app, 'dist'), { recursive: true, force: true });
  await run(command, app);
  const code = readFileSync(join(app, 'dist/all.js'), 'utf8');
  expect([code.includes('tminus: '), code.match(DEVELOPMENT_WARNING)]).toEqual([true, null]);
});

it('runs from an import map, with no bundler', async () => {
  // React is published as CommonJS alone, so a CDN would do this.
  const require = createRequire(join(app, 'package.json'));
  const names = Object.keys(require('react')).join();
  const source = `export { ${names} } from 'react'; export { jsx, jsxs } from 'react/jsx-runtime'; export { createRoot } from 'react-dom/client';`;
  writeFileSync(join(app, 'react-source.js'), source);
  await run('npx esbuild react-source.js --bundle --minify --format=esm --outfile=react.js', app);

  const server = await serveFolder(app);
  onTestFinished(server.close);
  const page = await open(server.url);
  await eventually(() => page.$eval('#root', (root) => root.textContent)).toBe('Done');
});
