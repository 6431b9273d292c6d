import { expect, inject, it } from 'vitest';
import { eventually, suiteBrowser } from '../support/pages.js';
import { distanceTo, readClipboard, showOnly, visit } from '../support/visitor.js';

const open = suiteBrowser('chrome');

it('keeps its settings in the address, and copies a whole file that is in step', async () => {
  const page = await open(`${inject('demo')}?size=huge&color=%23008000`, showOnly('#playground'));
  const playground = await visit(page, '#playground');
  await playground.type('[name=seconds]', '7200');
  await playground.type('[name=format]', 'h [uur');
  await eventually(() => playground.text('.fields')).toMatch('is not d, h, m, s or S');
  await page.keyboard.type(']');
  await page.select('[name=locale]', 'ar-EG');
  await eventually(() => page.url()).toMatch('locale=ar-EG');

  await page.reload();
  await eventually(playground.time).toBe('٢ uur');
  await page.click('#playground .code-bar button');
  expect((await readClipboard(page)).trim().split(/\n\s*/)).toEqual([
    "import { CountdownRing } from '@tminus/components';",
    "import '@tminus/components/styles.css';",
    'export default function Timer() {',
    'return (',
    '<CountdownRing',
    'duration={{ seconds: 7200 }}',
    'locale="ar-EG"',
    'format="h [uur]"',
    'size={200}',
    'color="#008000"',
    'trackColor="#8a8a8a33"',
    '/>',
    ');',
    '}',
  ]);
});

it.each(['header a[href="#recipes"]', 'footer a'])(
  'has its settings, in the address too, after %s and Back',
  { tags: 'slow' },
  async (link) => {
    const page = await open(inject('demo'));
    const playground = await visit(page, '#playground');
    await page.select('[name=widget]', 'CountdownSegments');
    await page.select('[name=variant]', 'slide');
    // At once, before the address would be written by itself.
    await Promise.all([page.waitForNavigation(), page.$eval(link, (anchor) => anchor.click())]);
    await page.waitForSelector('footer a, #chapters');
    await page.evaluate(() => history.back());
    await eventually(() => playground.text('pre').catch(String)).toMatch('variant="slide"');
    await eventually(() => page.url()).toMatch(
      '?widget=CountdownSegments&variant=slide#playground',
    );
    await eventually(() => distanceTo(page, '#playground')).toBeLessThan(400);
  },
);

it(
  'opens a shared link at the playground, with or without its hash',
  { tags: 'slow' },
  async () => {
    const page = await open(inject('demo'), showOnly('#playground'));
    const playground = await visit(page, '#playground');
    await page.select('[name=locale]', 'ja');
    await playground.press('Copy link');
    const link = await readClipboard(page);
    for (const address of [link, link.split('#')[0]]) {
      const friend = await open(address);
      await friend.waitForSelector('#playground');
      await eventually(() => distanceTo(friend, '#playground')).toBeLessThan(100);
      expect(await friend.$eval('[name=locale]', (select) => select.value)).toBe('ja');
    }
  },
);
