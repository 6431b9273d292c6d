import { fileURLToPath } from 'node:url';

const source = (path) => fileURLToPath(new URL(`../packages/${path}`, import.meta.url));

/** Points the package names at their source, so that the demo and the unit tests need no build. */
export const sourceAliases = [
  { find: /^@tminus\/(\w+)$/, replacement: source('$1/src/index.ts') },
  { find: /^@tminus\/(\w+)\/(\w+\.css)$/, replacement: source('$1/src/$2') },
  { find: /^@tminus\/(\w+)\/(\w+)$/, replacement: source('$1/src/$2.ts') },
];
