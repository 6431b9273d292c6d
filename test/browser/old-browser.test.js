/* global lab */
import { expect, inject, it } from 'vitest';
import { colorsAt, screenshot, suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');

/** Misspells the newer CSS in every script, so that Chromium knows it as little as an old browser. */
async function withoutNewerCss(page) {
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (!request.url().endsWith('.js')) return request.continue();
    const code = await (await fetch(request.url())).text();
    const body = code.replace(/color-mix(?=\()|cqi\b|cqmin\b|containerType/g, 'x$&');
    await request.respond({ contentType: 'text/javascript', body });
  });
}

it('shows tracks, fills and tiles with no color-mix() and no container queries', async () => {
  const page = await open(inject('lab'), withoutNewerCss);
  await page.evaluate(() => {
    const { h, render, CountdownRing, CountdownSegments, ProgressBar } = lab;
    const color = ['red', 'blue'];
    render(
      h(ProgressBar, { id: 'early', value: 0.4, color }),
      h(ProgressBar, { id: 'late', value: 0.6, color }),
      h(CountdownRing, { duration: '5m', autoStart: false, shows: 'elapsed' }),
      h(CountdownSegments, { duration: '5m', autoStart: false }),
    );
  });
  await screenshot(page, 'old-browser');
  const at = async (selector, x, y) => (await colorsAt(page, selector, [[x, y]]))[0];
  const grey = (level) => Array(3).fill(expect.closeTo(level, -0.5));

  expect(await at('#early', 0.2, 0.5)).toEqual([255, 0, 0]);
  expect(await at('#late', 0.2, 0.5)).toEqual([0, 0, 255]);
  expect(await at('#late', 0.8, 0.5)).toEqual(grey(219));
  expect(await at('[data-tminus=ring]', 0.5, 0.04)).toEqual(grey(219));
  expect(await at('[data-part=digits]', 0.5, 0.08)).toEqual(grey(237));
});
