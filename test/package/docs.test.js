import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/build-packages.js';
import { run, samplesIn } from '../support/projects.js';

const DOCS = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const PAGES = ['README.md', 'packages/hooks/README.md', 'packages/components/README.md', ...DOCS];
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const manual = DOCS.map(read).join('\n');

it('type-checks every code sample against the built packages', async () => {
  const folder = join(ROOT, 'test/dist/samples');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const page of PAGES) {
    for (const [index, code] of samplesIn(page).entries())
      writeFileSync(join(folder, `${page.replaceAll('/', '-')}-${index}.tsx`), code);
  }
  expect(readdirSync(folder).length).toBeGreaterThan(20);
  const compilerOptions = {
    noEmit: true,
    module: 'preserve',
    moduleDetection: 'force',
    types: ['vite/client'],
  };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../../../tsconfig.base.json', compilerOptions }),
  );
  expect(await run('node_modules/.bin/tsc -p test/dist/samples', ROOT)).toBe('');
});

it.each(['hooks', 'hooks/schedule', 'hooks/testing', 'components'])(
  'documents every export of %s',
  async (entry) => {
    const names = Object.keys(await import(`@tminus/${entry}`));
    expect(names.filter((name) => !new RegExp(`\`<?${name}\\b`).test(manual))).toEqual([]);
  },
);

it('documents every CSS variable and data attribute', () => {
  const folder = 'packages/components/src';
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) =>
    /(?<!\.test)\.(tsx?|css)$/.test(name),
  );
  const names = new Set(
    files.flatMap(
      (name) => read(`${folder}/${name}`).match(/--tminus-[a-z-]+|\bdata-[a-z]+/g) ?? [],
    ),
  );
  expect(names.size).toBeGreaterThan(10);
  expect([...names].filter((name) => !read('docs/theming.md').includes(`\`${name}\``))).toEqual([]);
});

it('links only to files that exist', () => {
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)].map(([, link]) =>
      join(dirname(page), link),
    ),
  );
  expect(links.filter((link) => !existsSync(join(ROOT, link)))).toEqual([]);
  expect(DOCS.filter((page) => !links.includes(page))).toEqual([]);
});
