import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** In the order in which they must be built. */
export const PACKAGES = ['hooks', 'components'];

/** The first pass has checked the types. */
const AS_COMMONJS = {
  module: ts.ModuleKind.CommonJS,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  verbatimModuleSyntax: false,
  noCheck: true,
};

function compile(folder, overrides) {
  const config = join(folder, 'tsconfig.build.json');
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(config, overrides, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const faults = ts.getPreEmitDiagnostics(program);
  if (faults.length) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
  program.emit();
}

/**
 * Compiles each source file to one module, so that `'use client'` stays where it was written, and
 * again as CommonJS for the tools that cannot load anything else.
 */
export function buildPackages() {
  for (const name of PACKAGES) {
    const cwd = join(ROOT, 'packages', name);
    rmSync(join(cwd, 'dist'), { recursive: true, force: true });
    compile(cwd);
    compile(cwd, { ...AS_COMMONJS, outDir: join(cwd, 'dist/cjs') });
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
