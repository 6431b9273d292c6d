import { expect, inject, it } from 'vitest';
import { axeViolations, eventually, suiteBrowser } from '../support/pages.js';
import { RECIPE_NAMES } from '../support/recipes.js';
import { distanceTo, showOnly, visit } from '../support/visitor.js';

const open = suiteBrowser('chrome');

it('leads from the index to every recipe, and back', { tags: 'slow' }, async () => {
  const page = await open(inject('demo'), showOnly('#recipes'));
  await page.waitForSelector('.index');
  expect(
    await page.$$eval('.index a', (links) => links.map(({ hash }) => hash.slice(1)).sort()),
  ).toEqual(RECIPE_NAMES.toSorted());
  await page.click('.index a[href="#exam"]');
  await eventually(() => distanceTo(page, '#exam')).toBeLessThan(100);
  await page.click('#exam .card-head a');
  await eventually(() => distanceTo(page, '#recipes')).toBeLessThan(100);
});

it('finds a section of the manual, and treats what is typed as text', async () => {
  const page = await open(`${inject('demo')}manual/index.html`);
  const search = await visit(page, '.search');
  const firstThree = () =>
    page.$$eval('.search li a', (links) =>
      links
        .slice(0, 3)
        .map(({ href }) => href)
        .join(),
    );
  await search.type('input', '<img src=x> zzz');
  await eventually(() => search.text('p')).toBe('Nothing for “<img src=x> zzz”');
  for (const [query, address] of [
    ['how to survive a reload', 'persistence.html'],
    ['tailwind', 'theming.html#classes-of-your-own'],
    ['refresh', 'persistence.html'],
    ['backoff', 'async.html#usepolling'],
    ['maxBackoff', 'async.html#usepolling'],
  ]) {
    await search.type('input', query);
    await eventually(firstThree).toMatch(address);
  }
  expect(await axeViolations(page)).toEqual([]);
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  expect(page.url()).toMatch('async.html#usepolling');
});

it.each(['manual', 'manual/'])(
  'opens the manual at /%s, with links that work',
  { tags: 'slow' },
  async (path) => {
    const page = await open(inject('demo') + path);
    await Promise.all([page.waitForNavigation(), page.click('#chapters a[href^=theming]')]);
    expect(await page.title()).toBe('Theming · tminus manual');
  },
);
