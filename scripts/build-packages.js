import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** In the order in which they must be built. */
export const PACKAGES = ['hooks', 'components'];

/** Compiles each source file to one module, so that `'use client'` stays where it was written. */
export function buildPackages() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  for (const name of PACKAGES) {
    const cwd = join(ROOT, 'packages', name);
    rmSync(join(cwd, 'dist'), { recursive: true, force: true });
    execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd, stdio: 'inherit' });
  }
  const components = join(ROOT, 'packages/components');
  cpSync(join(components, 'src/styles.css'), join(components, 'dist/styles.css'));
}
