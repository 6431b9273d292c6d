import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PACKAGES, ROOT } from '../../scripts/build-packages.js';
import { quoted, run, tarballs } from '../support/projects.js';

const here = join(ROOT, 'test');

describe.each(PACKAGES)('@tminus/%s', (name) => {
  const tarball = () => quoted(tarballs().filter((path) => path.includes(`tminus-${name}-`)));
  const dist = join(ROOT, 'packages', name, 'dist');
  const filesWhere = (ending, test) =>
    readdirSync(dist, { recursive: true }).filter(
      (file) => file.endsWith(ending) && test(readFileSync(join(dist, file), 'utf8')),
    );

  it('passes publint', async () => {
    expect(await run(`node_modules/.bin/publint run ${tarball()} --strict`, here)).toMatch(
      'All good',
    );
  });

  it('passes are-the-types-wrong in every resolution mode', async () => {
    const command = `node_modules/.bin/attw ${tarball()} --no-definitely-typed`;
    expect(await run(command, here)).toMatch('No problems found');
  });

  it('ships its README and licence, and no test', async () => {
    const listing = await run(`tar -tzf ${tarball()}`, here);
    expect(listing).toMatch('package/README.md');
    expect(listing).toMatch('package/LICENSE');
    expect(listing).not.toMatch(/\.test\.|fixtures/);
  });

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
