import puppeteer from 'puppeteer-core';
import { findBrowser, isRoot } from './find-browser.js';

/** Automation turns off the throttling of background tabs with these. */
const NO_THROTTLING = [
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-renderer-backgrounding',
];

const CHROME_ARGS = [
  '--disable-quic',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** Starts a headless browser that reaches loopback only. */
export async function launch(browser = 'chrome', { throttling = false, env } = {}) {
  return puppeteer.launch({
    browser,
    executablePath: await findBrowser(browser),
    args: browser === 'chrome' ? CHROME_ARGS : [],
    extraPrefsFirefox: { 'network.dns.forceResolve': '127.0.0.1' },
    ignoreDefaultArgs: throttling ? NO_THROTTLING : [],
    defaultViewport: { width: 1280, height: 800 },
    env: { ...process.env, ...env },
  });
}
