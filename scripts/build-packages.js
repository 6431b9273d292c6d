import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** In the order in which they must be built. */
export const PACKAGES = ['hooks', 'components'];

/** The first pass has checked the types. */
const AS_COMMONJS =
  '--outDir dist/cjs --module commonjs --moduleResolution bundler --verbatimModuleSyntax false --noCheck';

/**
 * Compiles each source file to one module, so that `'use client'` stays where it was written, and
 * again as CommonJS for the tools that cannot load anything else.
 */
export function buildPackages() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  for (const name of PACKAGES) {
    const cwd = join(ROOT, 'packages', name);
    const compile = (...flags) =>
      execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', ...flags], {
        cwd,
        stdio: 'inherit',
      });
    rmSync(join(cwd, 'dist'), { recursive: true, force: true });
    compile();
    compile(...AS_COMMONJS.split(' '));
    writeFileSync(
      join(cwd, 'dist/cjs/package.json'),
      '{ "type": "commonjs", "sideEffects": false }\n',
    );
  }
  const components = join(ROOT, 'packages/components');
  cpSync(join(components, 'src/styles.css'), join(components, 'dist/styles.css'));
  // TypeScript 6 wants types even for an import that binds nothing.
  for (const folder of ['dist', 'dist/cjs'])
    writeFileSync(join(components, folder, 'styles.d.ts'), 'export {};\n');
}
