// The published rules of this name pass over imports of types, which tangle a design just as much.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import typescript from 'typescript';

const toFile = (importer, specifier) =>
  specifier.startsWith('.')
    ? ['.ts', '.tsx']
        .map((ending) => resolve(dirname(importer), specifier).replace(/\.js$/, ending))
        .find(existsSync)
    : undefined;

function importsOf(file) {
  const { importedFiles } = typescript.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles.flatMap(({ fileName }) => toFile(file, fileName) ?? []);
}

/** The chain of imports that leads from `file` to `target`, if there is one. */
function chainTo(target, file, visited) {
  if (file === target) return [file];
  if (visited.has(file)) return;
  visited.add(file);
  for (const next of importsOf(file)) {
    const chain = chainTo(target, next, visited);
    if (chain) return [file, ...chain];
  }
}

export const noImportCycle = {
  create(context) {
    const visited = new Set();
    return {
      ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration)[source]'(node) {
        const file = toFile(context.filename, node.source.value);
        const chain = file && chainTo(context.filename, file, visited);
        if (!chain) return;
        const names = chain.map((link) => relative(dirname(context.filename), link));
        context.report({ node, message: `This import comes back: ${names.join(' → ')}` });
      },
    };
  },
};
