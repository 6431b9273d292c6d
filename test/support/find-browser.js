import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

export const isRoot = process.getuid?.() === 0;

const require = createRequire(import.meta.url);
const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' });

async function downloadChrome() {
  run(
    process.execPath,
    join(dirname(require.resolve('playwright-core')), 'cli.js'),
    'install',
    'chromium',
  );
  return (await import('playwright-core')).chromium.executablePath();
}

/** Playwright's Firefox is patched for its own protocol, so this is Mozilla's build. */
async function downloadFirefox() {
  const { detectBrowserPlatform, install, resolveBuildId } = await import('@puppeteer/browsers');
  const buildId = await resolveBuildId('firefox', detectBrowserPlatform(), 'stable');
  const cacheDir = join(homedir(), '.cache', 'puppeteer');
  return (await install({ browser: 'firefox', buildId, cacheDir })).executablePath;
}

const BROWSERS = {
  chrome: {
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    application: '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    debian: 'chromium',
    download: downloadChrome,
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    application: '/Applications/Firefox.app/Contents/MacOS/firefox',
    debian: 'firefox-esr',
    download: downloadFirefox,
  },
};

export const onPath = (commands) =>
  commands
    .flatMap((command) => process.env.PATH.split(delimiter).map((folder) => join(folder, command)))
    .find(existsSync);

export function installFromDebian(...packages) {
  run('apt-get', 'update', '-qq');
  run('env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', 'install', '-y', '-qq', ...packages);
}

/** The path of `'chrome'` or `'firefox'`, installed if need be. It throws rather than go without. */
export async function findBrowser(name) {
  const { variable, commands, application, debian, download } = BROWSERS[name];
  const given = process.env[variable];
  if (given && !existsSync(given)) throw new Error(`${variable} is ${given}, which does not exist`);

  let path = given || onPath(commands) || [application].find(existsSync);
  if (!path && isRoot && onPath(['apt-get'])) {
    installFromDebian(debian);
    path = onPath(commands);
  }
  path ||= await download();
  // Test workers inherit this, and do not look again.
  process.env[variable] = path;
  return path;
}
