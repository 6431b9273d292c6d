// Puppeteer cannot drive WebKitGTK, so this speaks the little WebDriver that is needed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { afterAll, beforeAll } from 'vitest';
import { installFromDebian, isRoot, onPath } from './find-browser.js';
import { sleep } from './pages.js';
import { listen } from './serve.js';

const findBrowser = () =>
  readdirSync('/usr/lib')
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);

function install() {
  if (onPath(['WebKitWebDriver']) && onPath(['Xvfb']) && findBrowser()) return;
  if (!isRoot) throw new Error("The WebKit test needs Debian's webkit2gtk-driver and xvfb");
  installFromDebian('webkit2gtk-driver', 'xvfb');
}

/** Starts WebKit for a suite, and returns the ways to use its one tab. */
export function suiteWebKit(env) {
  const children = [];
  let base;

  async function send(path, body, method = 'POST') {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path} failed: ${value.error} ${value.message}`);
    return value;
  }

  beforeAll(async () => {
    install();
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    children.push(screen);
    const [display] = await once(screen.stdout, 'data');

    const { url, close } = await listen(() => {});
    await close();
    base = url;
    children.unshift(
      spawn('WebKitWebDriver', [`--port=${new URL(url).port}`, '--host=127.0.0.1'], {
        env: {
          PATH: process.env.PATH,
          HOME: process.env.HOME,
          DISPLAY: `:${parseInt(display)}`,
          ...env,
        },
        stdio: 'ignore',
      }),
    );
    for (
      let tries = 100;
      tries > 0 && !(await send('/status', undefined, 'GET').catch(() => false));
      tries--
    )
      await sleep(100);

    const options = { binary: findBrowser(), args: ['--automation'] };
    const { sessionId } = await send('/session', {
      // A script may take as long as its test, and the driver's own limit is 30 seconds.
      capabilities: {
        alwaysMatch: { 'webkitgtk:browserOptions': options, timeouts: { script: 120_000 } },
      },
    });
    base += `/session/${sessionId}`;
  });

  afterAll(async () => {
    await send('', undefined, 'DELETE').catch(() => {});
    for (const child of children) child.kill();
  });

  const find = async (selector) =>
    `/element/${Object.values(await send('/element', { using: 'css selector', value: selector }))[0]}`;
  const evaluate = (script, ...args) =>
    send('/execute/sync', { script: `return (${script})(...arguments)`, args });
  return {
    evaluate,
    goto: (url) => send('/url', { url }),
    reload: () => send('/refresh', {}),
    text: (selector) =>
      evaluate((selector) => document.querySelector(selector)?.textContent, selector),

    // The driver's screenshot of one element comes out black.
    screenshot: () => send('/screenshot', undefined, 'GET'),
    async type(selector, text) {
      await evaluate((selector) => document.querySelector(selector).select(), selector);
      await send(`${await find(selector)}/value`, { text });
    },
  };
}
