import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../scripts/build-packages.js';
import { serveFolder } from './serve.js';

/** Builds the demo and the lab for production, and serves each under a sub-path. */
export default async function setUpSites({ provide }) {
  const vite = join(ROOT, 'node_modules/vite/bin/vite.js');
  const servers = [];
  for (const [name, folder] of Object.entries({ demo: 'apps/demo', lab: 'test/lab' })) {
    execFileSync(process.execPath, [vite, 'build', folder, '--base=./', '--logLevel=error'], {
      cwd: ROOT,
      env: { ...process.env, NODE_ENV: 'production' },
      stdio: 'inherit',
    });
    servers.push(await serveFolder(join(ROOT, folder, 'dist')));
    provide(name, servers.at(-1).url);
  }
  return () => Promise.all(servers.map(({ close }) => close()));
}
