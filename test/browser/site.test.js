import { expect, inject, it } from 'vitest';
import {
  axeViolations,
  emulateMedia,
  eventually,
  screenshot,
  suiteBrowser,
} from '../support/pages.js';
import { showOnly, visit } from '../support/visitor.js';

const open = suiteBrowser('chrome');

it.each([
  [1280, 'light'],
  [1280, 'dark'],
  [320, 'light'],
  [320, 'dark'],
])('fits %i px in %s, with no axe violation', { tags: 'slow' }, async (width, scheme) => {
  const page = await open(inject('demo'), async (page) => {
    await page.setViewport({ width, height: 800 });
    await emulateMedia({ 'prefers-color-scheme': scheme, 'prefers-reduced-motion': 'reduce' })(
      page,
    );
  });
  await page.waitForSelector('.board');
  await page.evaluate(() => document.fonts.ready);
  await screenshot(page, `${width}-${scheme}`);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  const stickingOut = await page.$$eval('[data-tminus]', (widgets) =>
    widgets
      .filter((widget) => {
        const [box, room] = [widget, widget.parentElement].map((one) =>
          one.getBoundingClientRect(),
        );
        return box.left < room.left - 1 || box.right > room.right + 1;
      })
      .map(({ outerHTML }) => outerHTML.slice(0, 120)),
  );
  expect(stickingOut).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);
});

it('reaches every control with the Tab key', { tags: 'slow' }, async () => {
  const page = await open(inject('demo'));
  await page.waitForSelector('.board');
  const count = await page.evaluate(() => {
    // A group of radio buttons is one stop, within which the arrow keys move.
    window.unreached = new Set(
      document.querySelectorAll(
        ':is(a, button, input, select, textarea, pre[role]):not(:disabled, .option + .option input)',
      ),
    );
    addEventListener('focusin', ({ target }) => window.unreached.delete(target));
    return window.unreached.size;
  });
  expect(count).toBeGreaterThan(80);
  for (let press = 0; press < count + 5; press++) await page.keyboard.press('Tab');
  expect(
    await page.evaluate(() => [...window.unreached].map((element) => element.outerHTML)),
  ).toEqual([]);
});

it('switches theme', { tags: 'slow' }, async () => {
  const page = await open(inject('demo'), emulateMedia({ 'prefers-color-scheme': 'light' }));
  await (await visit(page, 'header')).press('Switch between light and dark');
  expect(
    await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor),
  ).toBe('rgb(12, 12, 14)');
});

it(
  'runs a board of 1,000 countdowns at the speed of the time-travel bar',
  { tags: 'slow' },
  async () => {
    const page = await open(inject('demo'), showOnly('#board'));
    const board = await visit(page, '#board');
    const count = (status) =>
      page.$$eval(`.board [role=timer][data-status=${status}]`, (timers) => timers.length);
    expect(await count('running')).toBe(1000);
    await board.travel('60×');
    await eventually(() => count('completed')).toBeGreaterThan(20);
    await board.travel('+1h');
    await eventually(() => count('completed')).toBe(1000);
  },
);
