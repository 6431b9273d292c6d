import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { PACKAGES, ROOT } from '../../scripts/build-packages.js';
import { quoted, run, tarballs } from '../support/projects.js';
import { expectSelfContained, filesIn } from '../support/self-contained.js';
import { listen } from '../support/serve.js';

const here = join(ROOT, 'test');

it('has one version for all packages, and the components require exactly that', () => {
  const [root, hooks, components] = ['.', 'packages/hooks', 'packages/components'].map((folder) =>
    JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')),
  );
  const versions = [hooks.version, components.version, components.peerDependencies[hooks.name]];
  expect(versions).toEqual([root.version, root.version, root.version]);
});

describe.each(PACKAGES)('@tminus/%s', (name) => {
  const tarball = () => quoted(tarballs().filter((path) => path.includes(`tminus-${name}-`)));
  const dist = join(ROOT, 'packages', name, 'dist');
  const filesWhere = (ending, test) =>
    readdirSync(dist, { recursive: true }).filter(
      (file) => file.endsWith(ending) && test(readFileSync(join(dist, file), 'utf8')),
    );

  const unpacked = mkdtempSync(join(tmpdir(), 'tminus-'));
  beforeAll(() => run(`tar -xzf ${tarball()} --strip-components 1`, unpacked));
  afterAll(() => rmSync(unpacked, { recursive: true }));

  it('passes publint', async () => {
    expect(await run(`node_modules/.bin/publint run ${tarball()} --strict`, here)).toMatch(
      'All good',
    );
  });

  it('passes are-the-types-wrong in every resolution mode', { tags: 'slow' }, async () => {
    const command = `node_modules/.bin/attw ${tarball()} --no-definitely-typed`;
    expect(await run(command, here)).toMatch('No problems found');
  });

  it('ships its README, licence and manual, and no test', () => {
    const files = filesIn(unpacked);
    expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'docs/README.md']));
    expect(files.filter((file) => /\.test\.|fixtures\//.test(file))).toEqual([]);
  });

  it('holds every file that a link or a map in it points to', () => expectSelfContained(unpacked));

  it.each(['tarball', 'folder'])(
    'is ready for npm publish, from its %s',
    { tags: 'slow' },
    async (from) => {
      const registry = await listen((_, response) => response.writeHead(404).end('{}'));
      onTestFinished(registry.close);
      const flags = `--registry ${registry.url} --${registry.url.slice(5)}/:_authToken=none`;
      const what = from === 'tarball' ? tarball() : '.';
      const output = await run(`npm publish ${what} --dry-run ${flags}`, dirname(dist), {
        npm_config_update_notifier: 'false',
      });
      expect(output).toMatch('public access');
      expect(output).not.toMatch(/npm (warn|err)/i);
    },
  );

  it("keeps 'use client' in every file that imports React", () => {
    const usesReact = (code) => /from 'react'|require\("react"\)/.test(code);
    expect(filesWhere('.js', usesReact).length).toBeGreaterThan(5);
    expect(
      filesWhere('.js', (code) => usesReact(code) && !/^("use strict";\n)?'use client'/.test(code)),
    ).toEqual([]);
  });

  it('has no `any` in its types', () => {
    expect(
      filesWhere('.d.ts', (code) => /\bany\b/.test(code.replace(/\/\*.*?\*\//gs, ''))),
    ).toEqual([]);
  });
});
