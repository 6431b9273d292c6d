/* global lab */
// The examples of "Your own markup" in the manual, on a date that the test moves.
import { expect, inject, it } from 'vitest';
import { axeViolations, colorsAt, eventually, screenshot, suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome', { throttling: true });

/** Opens the page with all time standing still, until `pass` moves it on. */
async function openExamples() {
  const page = await open(`${inject('demo')}manual/markup.html`, (page) =>
    page.evaluateOnNewDocument(() => {
      const [date, uptime] = [Date.now(), performance.now()];
      window.passed = 0;
      Date.now = () => date + window.passed;
      performance.now = () => uptime + window.passed;
    }),
  );
  await page.waitForSelector('.stage > *');
  const pass = (ms) =>
    page.evaluate((ms) => {
      window.passed += ms;
      window.dispatchEvent(new Event('focus'));
    }, ms);
  return { page, pass };
}

/** Which of some points are in the examples' teal. The rest is grey. */
async function tealAt(page, selector, points) {
  await page.$eval(selector, (element) => element.scrollIntoView({ block: 'center' }));
  return (await colorsAt(page, selector, points)).map(([red, green]) => green - red > 30);
}

const across = (...places) => places.map((x) => [x, 0.12]);

it('shows the time in a sentence, on cards and on a stopwatch, with nothing for axe', async () => {
  const { page, pass } = await openExamples();
  await pass(61_230);
  const seenIn = (index) =>
    page.$$eval(
      '.stage',
      (stages, index) => {
        stages[index].scrollIntoView();
        getSelection().selectAllChildren(stages[index]);
        return String(getSelection()).trim().replace(/\s+/g, ' ');
      },
      index,
    );
  await eventually(() => seenIn(0)).toBe('The sale ends in 02:28:59, so be quick.');
  await eventually(() => seenIn(1)).toBe('3 days 1 hour 3 minutes 59 seconds');
  await eventually(() => seenIn(3)).toBe('01:01.23');
  expect(await axeViolations(page)).toEqual([]);
  await page.evaluate(() => getSelection().empty());
  await screenshot(page, 'markup', { fullPage: true });
});

it('drains a button and a vertical bar', async () => {
  const { page, pass } = await openExamples();
  await pass(4000);
  await eventually(() => tealAt(page, 'button[data-tminus=progress]', across(0.45, 0.55))).toEqual([
    true,
    false,
  ]);
  const down = [0.35, 0.45].map((y) => [0.5, y]);
  await eventually(() => tealAt(page, '[aria-label=Oxygen]', down)).toEqual([false, true]);
});

it('fills Radix Progress, and keeps its value', async () => {
  const { page, pass } = await openExamples();
  await pass(15_000);
  const bar = '[aria-label=Brewing]';
  await eventually(() => tealAt(page, bar, across(0.23, 0.27))).toEqual([true, false]);
  expect(await page.$eval(bar, (one) => [one.ariaValueNow, one.ariaValueText])).toEqual([
    '25',
    null,
  ]);
});

it('keeps the title ticking in a hidden tab, and gives it back', async () => {
  const page = await open(inject('lab'));
  await page.evaluate(() => {
    function Title() {
      const { timer } = lab.useCountdown({ duration: '25m', interval: null });
      lab.useTimerTitle(timer, (time) => `${time} to go`);
    }
    document.title = 'App';
    lab.render(lab.h(Title));
  });
  await open(inject('lab'));
  await eventually(() => page.evaluate(() => document.visibilityState)).toBe('hidden');
  for (let tick = 0; tick < 2; tick++)
    await eventually(() => page.title()).not.toBe(await page.title());
  expect(await page.title()).toMatch(/^24:\d\d to go$/);
  await page.evaluate(() => lab.render());
  await eventually(() => page.title()).toBe('App');
});
