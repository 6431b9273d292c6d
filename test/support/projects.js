import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, onTestFinished } from 'vitest';
import { ROOT } from '../../scripts/build-packages.js';
import { eventually } from './pages.js';
import { listen } from './serve.js';

/** What a user's shell would have: nothing of the test runner's or of this checkout's. */
const ENV = {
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

export const tarballs = () =>
  readdirSync(join(ROOT, 'release')).map((name) => join(ROOT, 'release', name));

export const INSTALL = 'npm install --prefer-offline --no-audit --no-fund';

export const quoted = (paths) => paths.map((path) => JSON.stringify(path)).join(' ');

/** Runs a command and gives what it printed. A failure shows that too. */
export async function run(command, cwd, env) {
  try {
    const { stdout, stderr } = await promisify(exec)(command, { cwd, env: { ...ENV, ...env } });
    return stdout + stderr;
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** A copy of a folder, outside the checkout and without what is built, for the length of a suite. */
export function scratchCopy(folder) {
  const copy = mkdtempSync(join(tmpdir(), 'tminus-'));
  const filter = (path) => !['.git', 'node_modules', 'dist', 'release'].includes(basename(path));
  cpSync(join(ROOT, folder), copy, { recursive: true, filter });
  afterAll(() => rmSync(copy, { recursive: true, force: true }));
  return copy;
}

/** Starts a server on a free port for the length of a test, and gives its address once it answers. */
export async function startServer(commandFor, cwd, env) {
  const { url, close } = await listen(() => {});
  await close();
  const child = spawn(commandFor(new URL(url).port), {
    cwd,
    env: { ...ENV, ...env },
    shell: true,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  // The pipe closes when the last process that shares it has gone.
  const gone = once(child, 'close');
  child.stdout.resume();
  onTestFinished(async () => {
    // A server that is asked to stop may go on writing to its folder while that is removed.
    process.kill(-child.pid, 'SIGKILL');
    await gone;
  });
  await eventually(() => fetch(url).then(({ status }) => status, String), 100_000).toBe(200);
  return url;
}

/** The samples of a Markdown file that are in a language, by default TypeScript. */
export const samplesIn = (file, language = 'tsx?') =>
  [
    ...readFileSync(join(ROOT, file), 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'),
    ),
  ].map(([, code]) => code);
