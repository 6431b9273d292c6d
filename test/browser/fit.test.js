/* global lab */
import { describe, expect, inject, it } from 'vitest';
import { expectFit } from '../support/fit.js';
import { screenshot, suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');

it.each([
  [['bare']],
  [['theme', 'a wide font']],
  [['preflight', 'theme']],
  [['a 200% root font', 'theme']],
])('every widget fits, on a page that has %j', { tags: 'slow' }, async (setUp) => {
  await expectFit(await open(inject('lab')), setUp, [200, 288, 700]);
});

describe('in Firefox', { tags: 'slow' }, () => {
  const openFirefox = suiteBrowser('firefox');

  it('every widget fits', async () => {
    await expectFit(await openFirefox(inject('lab')), ['preflight', 'theme'], [200, 700]);
  });
});

/** Shows one case, and gives the font size of its first digit or of its text, and its root's size. */
async function sizesOf(one) {
  const page = await open(inject('lab'));
  return page.evaluate(async (one) => {
    const { cell } = await lab.loadMatrix();
    lab.render(cell(one));
    const root = document.querySelector('[data-tminus]');
    const text = root.querySelector('[data-part=face], [data-part=text]');
    const font = parseFloat(getComputedStyle(text).fontSize);
    return { font: +font.toFixed(1), width: root.offsetWidth, height: root.offsetHeight };
  }, one);
}

it.each([
  ['plain', 40],
  ['slide', 40],
  ['flip with icons', 40],
  ['no gap', 40],
  ['overtime tiles', 40],
  ['small tiles', 24],
  ['large tiles', 96],
])('%s have digits of %i px where there is room', async (widget, font) => {
  expect(await sizesOf({ widget, width: 1100, parent: 'centred' })).toMatchObject({ font });
});

it.each([
  ['plain', 288, { width: 288 }],
  ['ring', 288, { width: 120, height: 120, font: 26.4 }],
  ['large ring', 288, { width: 288, height: 288 }],
  ['full ring', 200, { width: 200, height: 200, font: 44 }],
])('%s in %i px has %j', async (widget, width, expected) => {
  expect(await sizesOf({ widget, width })).toMatchObject(expected);
});

const ROW = { display: 'flex', width: 300 };
const FULL = { '--tminus-ring-size': '100%' };

it.each([
  ['ProgressRing', { size: 48 }, ROW, { width: 48, height: 48 }],
  ['CountdownRing', { size: 48 }, ROW, { width: 48, height: 48 }],
  ['CountdownRing', { size: 240 }, ROW, { width: 120, height: 120 }],
  ['CountdownSegments', {}, ROW, { width: 115 }],
  ['CountdownRing', { size: 240 }, { ...ROW, flexFlow: 'column', maxHeight: 99 }, { height: 240 }],
  ['CountdownRing', { style: FULL }, { width: 300, height: 200 }, { height: 200 }],
])('a %s with %j, before a long text in %j, has %j', async (name, props, style, expected) => {
  const page = await open(inject('lab'));
  const size = await page.evaluate(
    (name, props, style) => {
      const { h, render } = lab;
      render(h('div', { style }, h(lab[name], props), h('p', null, 'word '.repeat(200))));
      const { offsetWidth, offsetHeight } = document.querySelector('[data-tminus]');
      return { width: offsetWidth, height: offsetHeight };
    },
    name,
    props,
    style,
  );
  expect(size).toMatchObject(expected);
});

it('a bar can be seen in a parent that is as wide as its content', async () => {
  const page = await open(inject('lab'));
  const width = await page.evaluate(() => {
    lab.render(lab.h('div', { style: { float: 'left' } }, lab.h(lab.ProgressBar)));
    return document.querySelector('[data-tminus]').offsetWidth;
  });
  expect(width).toBe(48);
});

it.each([
  ['CountdownSegments', { duration: '61s', variant: 'flip', separator: ':', locale: 'ru' }],
  ['CountdownRing', { duration: '1h', format: 'long' }],
  ['CountdownRing', { to: '2030-01-20T00:00Z' }],
  ['CountdownRing', { to: '2030-01-01T00:10Z' }],
])(
  'a %s with %j has one size from the server, through hydration and ticks',
  async (name, props) => {
    const page = await open(inject('lab'));
    const sizes = await page.evaluate(
      async (name, props) => {
        const clock = lab.createFakeClock({ now: '2030-01-01T00:00Z' });
        const hydration = Promise.withResolvers();
        function App() {
          lab.React.useEffect(hydration.resolve, []);
          return lab.h(lab[name], { ...props, clock });
        }
        const app = lab.h(App);
        const box = document.body.appendChild(document.createElement('div'));
        box.style.width = '240px';
        box.setHTMLUnsafe((await lab.loadServer()).renderToString(app));
        const seen = new Set();
        async function look() {
          await lab.rendered().then(() => lab.frames(2));
          const parts = box.querySelectorAll('[data-part=tile], [data-part=text]');
          const sizeOf = (part) =>
            part.dataset.unit
              ? JSON.stringify(part.getBoundingClientRect())
              : getComputedStyle(part).fontSize + part.parentElement.style.transform;
          seen.add([...parts].map(sizeOf).join());
        }
        await look();
        lab.hydrateRoot(box, app);
        await hydration.promise;
        for (const seconds of [0, 1, 38, 17, 4]) await look(clock.elapse(seconds * 1000));
        return [...seen];
      },
      name,
      props,
    );
    expect(sizes).toEqual([expect.stringMatching(/\d/)]);
  },
);

it('leaves a contact sheet, with frames from the middle of each animation', async () => {
  const page = await open(inject('lab'), (page) => page.setViewport({ width: 2000, height: 6000 }));
  const animations = await page.evaluate(async () => {
    await (await lab.loadMatrix()).setUpPage(['preflight', 'theme']);
    return (await lab.loadSheet()).showSheet();
  });
  expect(animations).toBeGreaterThan(100);
  await screenshot(await page.$('#root table'), 'widgets');
});
