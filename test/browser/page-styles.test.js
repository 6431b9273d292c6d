/* global lab */
// A styled widget looks the same under a page's own base styles, and the app's classes still win.
import { expect, inject, it } from 'vitest';
import { screenshot, suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');

/** What a page may say of its icons and its text, beside the libraries. */
const HAND_WRITTEN = `
  svg { fill: currentColor; stroke: red; stroke-width: 2; stroke-linecap: square }
  svg { width: 1em; height: 1em; margin: 0 0.5em; max-width: 24px; overflow: hidden }
  svg * { fill: currentColor }
  article { text-indent: 2em; text-align: justify; line-height: 2; word-spacing: 0.3em }`;

/** A picture of every widget. Each is in a cell with a fixed place, font and colour, which it is meant to inherit. */
async function drawUnder(name) {
  const page = await open(inject('lab'));
  if (name === 'hand-written') await page.addStyleTag({ content: HAND_WRITTEN });
  await page.evaluate(async (name) => {
    const { h } = lab;
    const Baseline = await (await lab.loadPageStyles()).load(name);
    const still = { duration: '1d 5m', paused: true };
    const parts = (variant) =>
      h(
        lab.CountdownRoot,
        { ...still, units: ['minutes'], style: { lineHeight: '30px', textIndent: 0 } },
        h(lab.TimerValue, { unit: 'minutes', variant }),
      );
    const widgets = [
      ...['plain', 'slide', 'flip'].map((variant) =>
        h(lab.CountdownSegments, { ...still, variant, separator: ':' }),
      ),
      h(lab.CountdownRing, { ...still, format: 'mm:ss', thickness: 14 }),
      h(lab.ProgressRing, { value: 0.6, steps: 9, thumb: true, sweep: 200, crop: true }),
      h(lab.ProgressRing, { value: 0.3, gradient: ['red', 'blue'], linecap: 'butt' }),
      h(lab.ProgressBar, { value: 0.4 }),
      ...['slide', 'flip'].map(parts),
    ];
    const cell = { display: 'flex', alignItems: 'start', height: 130, width: 420, float: 'left' };
    const sheet = {
      position: 'fixed',
      inset: 0,
      maxWidth: 'none',
      background: '#fff',
      color: '#000',
    };
    const font = {
      fontFamily: 'sans-serif',
      fontSize: 16,
      fontWeight: 400,
      letterSpacing: 'normal',
      textRendering: 'auto',
    };
    lab.render(
      Baseline && h(Baseline),
      h(
        'article',
        { className: 'prose content', style: { ...sheet, ...font } },
        ...widgets.map((widget) => h('div', { style: cell }, widget)),
      ),
    );
    await lab.frames(3);
  }, name);
  expect(await page.evaluate(() => document.styleSheets.length > 0)).toBe(name !== 'none');
  return Buffer.from(await screenshot(page, `page-styles/${name}`)).toString('base64');
}

it('every widget looks the same under the base styles of a page', async () => {
  const plain = await drawUnder('none');
  const different = [];
  for (const name of ['bootstrap', 'bulma', 'mui', 'typography', 'hand-written'])
    if ((await drawUnder(name)) !== plain) different.push(name);
  expect(different).toEqual([]);
});

it("a class on a ring's path still wins over its thickness", async () => {
  const page = await open(inject('lab'));
  await page.addStyleTag({ content: `${HAND_WRITTEN} .thin { stroke-width: 3 }` });
  const widths = await page.evaluate(() => {
    lab.render(lab.h(lab.ProgressRing, { thickness: 14, classNames: { track: 'thin' } }));
    return [...document.querySelectorAll('path')].map((path) => getComputedStyle(path).strokeWidth);
  });
  expect(widths).toEqual(['3px', '14px']);
});

it.each([
  ['loadTailwind', 'loadTheme'],
  ['loadTheme', 'loadTailwind'],
])("Tailwind's variables and utilities beat the theme after %s and %s", async (...loaders) => {
  const page = await open(inject('lab'));
  const styles = await page.evaluate(async (loaders) => {
    for (const load of loaders) await lab[load]();
    const tiles = (classNames) => lab.h(lab.CountdownSegments, { duration: '1h', classNames });
    lab.render(tiles({ label: 'normal-case' }), tiles());
    return [...document.querySelectorAll('[data-unit=days] [data-part=label]')]
      .map((label) => getComputedStyle(label))
      .flatMap(({ textTransform, color }) => [textTransform, color]);
  }, loaders);
  expect(styles).toEqual(['none', 'rgb(0, 128, 0)', 'uppercase', 'rgb(0, 128, 0)']);
});

/** Defines `side`, which tells where the text of a block widget is. */
async function openWithSide() {
  const page = await open(inject('lab'));
  await page.evaluate(() => {
    window.block = (props) =>
      lab.h(lab.Countdown, { duration: '5m', paused: true, style: { display: 'block' }, ...props });
    window.side = async (tree) => {
      await lab.frames(2);
      const widget = tree.querySelector('[role=timer]');
      const range = new Range();
      range.selectNodeContents(widget);
      const [ink, box] = [range, widget].map((one) => one.getBoundingClientRect());
      return ['left', 'right'].find((edge) => Math.abs(ink[edge] - box[edge]) < 2) ?? 'middle';
    };
  });
  return page;
}

it('a centring class that comes after mount wins on a right-to-left page', async () => {
  const page = await openWithSide();
  await page.addStyleTag({ content: '.middle { text-align: center }' });
  const sides = await page.evaluate(async () => {
    document.dir = 'rtl';
    const sides = [];
    for (const className of [undefined, 'middle', undefined]) {
      lab.render(window.block({ className }));
      sides.push(await window.side(document));
    }
    document.querySelector('[role=timer]').classList.add('middle');
    return [...sides, await window.side(document)];
  });
  expect(sides).toEqual(['right', 'middle', 'right', 'middle']);
});

it('a render of one text, skipped or not, reads the styles of no other', async () => {
  const page = await openWithSide();
  await page.addStyleTag({ content: '[role=timer] { display: block }' });
  const reads = await page.evaluate(async () => {
    const text = (props) => lab.h(lab.Countdown, { duration: '5m', paused: true, ...props });
    const others = lab.h('div', null, ...Array.from({ length: 50 }, () => text()));
    lab.render(text(), others);
    await lab.frames(3);
    let reads = 0;
    const read = getComputedStyle;
    window.getComputedStyle = (...args) => (reads++, read(...args));
    for (const props of [{}, { title: 'new' }]) {
      lab.render(text(props), others);
      await lab.task();
    }
    return reads;
  });
  // Each of the two renders reads the widget and its parent.
  expect(reads).toBe(4);
});

it('a text in a shadow root follows the dir of its parent, and of the page', async () => {
  const page = await openWithSide();
  const sides = await page.evaluate(async () => {
    const shadow = document.body
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' });
    const parent = shadow.appendChild(document.createElement('div'));
    lab.createRoot(parent).render(window.block());
    await lab.rendered();
    const sides = [];
    for (const [element, dir] of [
      [parent, 'ltr'],
      [parent, 'rtl'],
      [parent, ''],
      [document, 'rtl'],
    ]) {
      element.dir = dir;
      sides.push(await window.side(shadow));
    }
    return sides;
  });
  expect(sides).toEqual(['left', 'right', 'left', 'right']);
});
