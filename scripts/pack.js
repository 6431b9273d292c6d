// Writes both tarballs to release/.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackages, PACKAGES, ROOT } from './build-packages.js';

const release = join(ROOT, 'release');

buildPackages();
rmSync(release, { recursive: true, force: true });
for (const name of PACKAGES) {
  // pnpm, unlike npm, replaces `workspace:` versions and adds the workspace's licence.
  execSync(
    `npm run --silent pnpm -- --dir packages/${name} pack --pack-destination ../../release`,
    {
      cwd: ROOT,
      stdio: ['ignore', 'ignore', 'inherit'],
    },
  );
}
console.log(`Tarballs are in ${release}`);
