import { beforeAll, expect, it } from 'vitest';
import { INSTALL, quoted, run, scratchCopy, startServer, tarballs } from '../support/projects.js';

const app = scratchCopy('test/apps/workers');

beforeAll(async () => {
  await run(`${INSTALL} ${quoted(tarballs())}`, app);
  await run('npx esbuild worker.js --bundle --format=esm --outfile=bundle.js', app);
});

it.each(['delay', 'timeout', 'periodic', 'countdown', 'deferrer'])(
  'a %s on Cloudflare Workers depends on no other request',
  async (name) => {
    const command = (port) => `npx workerd serve config.capnp --socket-addr http=127.0.0.1:${port}`;
    const url = await startServer(command, app);
    const ask = async (path) =>
      (await fetch(`${url}/${name}/${path}`, { signal: AbortSignal.timeout(10_000) })).json();

    await ask('210/leave');
    expect(await ask('300')).toBeGreaterThanOrEqual(300);
    const lengths = [600, 150, 450, 300];
    const waits = await Promise.all(lengths.map(ask));
    expect(waits.filter((ms, index) => ms < lengths[index])).toEqual([]);
  },
);
