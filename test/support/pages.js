import axe from 'axe-core';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { launch } from './launch.js';

/** What development servers and React's development build always print. */
const DEV_GREETING =
  /^\[(vite\] connect|HMR\]|Fast Refresh\])|Download the React DevTools|^WebSocket .* Page entered Back-Forward Cache/;

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits for a value, patiently enough for a busy machine. */
export const eventually = (read, timeout = 20_000) => expect.poll(read, { timeout, interval: 25 });

/**
 * Starts a browser for a suite, and returns the way to open a tab in it. A console message, an
 * uncaught error or a request to another host fails the test, unless it takes it from `problems`.
 */
export function suiteBrowser(name, options) {
  let browser;
  beforeAll(async () => void (browser = await launch(name, options)));
  afterAll(() => browser.close());

  return async function open(url, prepare) {
    const page = await browser.newPage();
    page.problems = [];
    page.on('console', (message) => {
      if (!DEV_GREETING.test(message.text())) page.problems.push(message.text());
    });
    page.on('pageerror', (error) => page.problems.push(String(error)));
    page.on('request', (request) => {
      if (!/^(data:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
        page.problems.push(request.url());
    });
    onTestFinished(async () => {
      await page.evaluate(() => window.localStorage.clear()).catch(() => {});
      await page.close();
      expect(page.problems).toEqual([]);
    });
    await prepare?.(page);
    await page.goto(url);
    return page;
  };
}

/** Makes a suite for Chromium, and the same for Firefox among the slow tests. */
export function describeInBrowsers(title, suite) {
  describe(`${title} in Chromium`, () => suite('chrome'));
  describe(`${title} in Firefox`, { tags: 'slow' }, () => suite('firefox'));
}

export const emulateMedia = (features) => async (page) => {
  const session = await page.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
};

export async function axeViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`,
  );
}

/** Saves a picture of a page or an element in test/screenshots, for a person to look at. */
export function screenshot(subject, name, options) {
  const path = fileURLToPath(new URL(`../screenshots/${name}.png`, import.meta.url));
  mkdirSync(dirname(path), { recursive: true });
  return subject.screenshot({ path, ...options });
}

/** The colour on screen at each point of an element, given as fractions of its size. */
export async function colorsAt(page, selector, points) {
  const png = await (await page.$(selector)).screenshot({ encoding: 'base64' });
  return page.evaluate(
    async (png, points) => {
      const image = await createImageBitmap(
        await (await fetch(`data:image/png;base64,${png}`)).blob(),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
        willReadFrequently: true,
      });
      context.drawImage(image, 0, 0);
      const { width, height, data } = context.getImageData(0, 0, image.width, image.height);
      return points.map(([x, y]) => {
        const start = 4 * (Math.floor(y * height) * width + Math.floor(x * width));
        return [...data.slice(start, start + 3)];
      });
    },
    png,
    points,
  );
}
