/* global lab */
import { expect, inject, it } from 'vitest';
import { suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');

it('writes words in the locales that Chromium lists without their data', async () => {
  const page = await open(inject('lab'));
  const texts = await page.evaluate(() =>
    ['az', 'az-Cyrl', 'bs', 'kk', 'kok', 'pa', 'sd', 'uz'].flatMap((locale) => {
      const { h, render, Countdown, CountdownSegments, RelativeTime } = lab;
      const date = Date.now() - 301_000;
      render(
        h(RelativeTime, { date, locale }),
        h(RelativeTime, { date, locale, threshold: 0 }),
        h(Countdown, { duration: '5d', format: 'long', locale, paused: true }),
        h(Countdown, { duration: '5m', format: 'relative', locale, paused: true }),
        h(CountdownSegments, { duration: '5d', units: ['days'], locale, paused: true }),
      );
      const widgets = [...document.querySelectorAll('[data-tminus]')];
      return widgets.map(({ textContent, title }) => `${locale}: ${textContent} ${title}`);
    }),
  );
  expect(texts).toHaveLength(40);
  expect(texts.filter((text) => /[-+]5 min|5 d\b|\bM\d\d/.test(text))).toEqual([]);
});

it('writes dates in the zone that the device has moved to', async () => {
  const page = await open(inject('lab'), (page) => page.emulateTimezone('America/New_York'));
  await page.evaluate(() =>
    lab.render(lab.h(lab.RelativeTime, { date: '2020-06-01T20:00Z', threshold: 0 })),
  );
  const read = () => page.$eval('time', (time) => time.textContent);
  expect(await read()).toBe('Jun 1, 2020');
  await page.emulateTimezone('Asia/Tokyo');
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  expect(await read()).toBe('Jun 2, 2020');
});
