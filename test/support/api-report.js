// Usage: npm run api. Rewrites the reports in packages/*/api from the built packages.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACKAGES, ROOT } from '../../scripts/build-packages.js';

/** Every public entry that has types, as its package's folder and its file's name. */
export const ENTRIES = PACKAGES.flatMap((name) => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json')));
  return Object.keys(exports)
    .filter((path) => !/\.(css|json)$|internal/.test(path))
    .map((path) => ({ name, entry: path.slice(2) || 'index' }));
});

export const checkedIn = ({ name, entry }) => join(ROOT, 'packages', name, `api/${entry}.api.md`);

/** The report of an entry as it is built now. With `isUpdate` it replaces the one checked in. */
export function reportOf({ name, entry }, isUpdate = false) {
  const projectFolder = join(ROOT, 'packages', name);
  const reportTempFolder = join(ROOT, 'test/dist/api', name);
  const mainEntryPointFilePath = join(projectFolder, `dist/${entry}.d.ts`);
  mkdirSync(join(projectFolder, 'api'), { recursive: true });
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          extends: join(ROOT, 'tsconfig.base.json'),
          files: [mainEntryPointFilePath],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: join(projectFolder, 'api'),
        reportTempFolder,
        // A type that is reachable but has no exported name is public all the same.
        includeForgottenExports: true,
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: isUpdate,
    messageCallback: (message) => (message.handled = true),
  });
  return readFileSync(join(reportTempFolder, `${entry}.api.md`), 'utf8');
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const entry of ENTRIES) reportOf(entry, true);
