// @module-tag slow
import { expect, it } from 'vitest';
import { eventually, suiteBrowser } from '../support/pages.js';
import { openRecipe } from '../support/recipes.js';
import { holdDate } from '../support/visitor.js';

const open = suiteBrowser('chrome');

const distance = (page) => () =>
  page.evaluate(() => document.querySelector('.travel-away span')?.textContent ?? 'none');

it('outlasts a reload, and has a way back to the present', async () => {
  const { page, press, travel, shows } = await openRecipe(open, 'exam', { isStopped: false });
  expect(await distance(page)()).toBe('none');
  await press('New attempt');
  await shows('Good luck');
  await travel('+1h');
  await shows('The exam is closed');
  await page.reload();
  await shows('The exam is closed');
  expect(await distance(page)()).toBe('1h ahead');

  await travel('Back to the present');
  await shows('The exam takes 20 seconds');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('1×');
  await page.reload();
  await holdDate(page);
  await press('New attempt');
  await shows(/00:(19|2[01]).*Good luck/);
  expect(await distance(page)()).toBe('none');
});

it('is the same in all tabs, there and back', async () => {
  const first = await openRecipe(open, 'pomodoro');
  await first.press('Start');
  const second = await openRecipe(open, 'pomodoro', { isStopped: false });
  async function bothShow(text) {
    for (const tab of [first, second]) {
      await tab.page.bringToFront();
      await tab.shows(text);
    }
  }

  await second.travel('+1m');
  await bothShow(/^24:00.*Focus, round 1/);
  await second.travel('+1h');
  await bothShow(/^25:00.*Focus, round 2/);
  await second.travel('Back to the present');
  await bothShow(/^25:00.*Focus, round 1/);
  await eventually(distance(first.page)).toBe('none');
});

it('starts in the present if what is stored is damaged', async () => {
  const { page, shows } = await openRecipe(open, 'tea-timer');
  await page.evaluate(() => (localStorage['tminus-demo-travel'] = '{"speed":"fast"}'));
  await page.reload();
  await shows('00:30');
  expect(await distance(page)()).toBe('none');
});
