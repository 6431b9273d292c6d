import { exec } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, onTestFinished } from 'vitest';
import { ROOT } from '../../scripts/build-packages.js';
import { ENV, spawnServer } from './shell.js';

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

/** Starts a server for the length of a test, and gives its address. */
export async function startServer(commandFor, cwd, env) {
  const { url, close } = await spawnServer(commandFor, cwd, env);
  onTestFinished(close);
  return url;
}

/** The samples of a Markdown file that are in a language, by default TypeScript. */
export const samplesIn = (file, language = 'tsx?') =>
  [
    ...readFileSync(join(ROOT, file), 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'),
    ),
  ].map(([, code]) => code);

/** The addresses, within the site's manual, of the pages whose code matches. */
export const pagesWithSample = (pattern) =>
  readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md') && pattern.test(samplesIn(`docs/${file}`).join('')))
    .map((file) => file.replace(/md$/, 'html'));
