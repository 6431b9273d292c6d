import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../scripts/build-packages.js';
import { listen } from './serve.js';

const PATIENCE = 100_000;

/** What a user's shell would have: nothing of the test runner's or of this checkout's. */
export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_(registry|cache|userconfig)$)|NODE_ENV|NODE_PATH|VITEST)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.startsWith(ROOT))
    .join(':'),
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
};

/** Starts a server on a free port, and waits until it answers. */
export async function spawnServer(commandFor, cwd, env) {
  const { url, close: freePort } = await listen(() => {});
  await freePort();
  const command = commandFor(new URL(url).port);
  const child = spawn(command, {
    cwd,
    env: { ...ENV, ...env },
    shell: true,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  // The pipe closes when the last process that shares it has gone.
  const gone = once(child, 'close');
  child.stdout.resume();

  async function close() {
    // A server that is asked to stop may go on writing to its folder while that is removed.
    process.kill(-child.pid, 'SIGKILL');
    await gone;
  }

  let reply;
  for (const start = Date.now(); Date.now() - start < PATIENCE; await sleep(50)) {
    reply = await fetch(url).then(({ status }) => status, String);
    if (reply === 200) return { url, close };
    if (child.exitCode !== null) throw new Error(`${command} ended with ${child.exitCode}`);
  }
  await close();
  throw new Error(`${command} did not serve ${url}: ${reply}`);
}
