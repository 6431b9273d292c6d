/* global lab */
import { expect, inject, it } from 'vitest';
import { colorsAt, describeInBrowsers, screenshot, suiteBrowser } from '../support/pages.js';

describeInBrowsers('drawing', (name) => {
  const open = suiteBrowser(name);

  const RINGS = [
    {},
    { linecap: 'square' },
    { linecap: 'butt' },
    { size: 24 },
    { size: 24, linecap: 'butt' },
    { thickness: 30 },
    { thickness: 30, linecap: 'square' },
    { sweep: 355 },
    { sweep: 270 },
    { direction: 'counterclockwise' },
  ];
  const VALUES = [0, 0.98, 0.999, 1];

  it('a ring shows a gap until it is full, and no dot while it is empty', async () => {
    const page = await open(inject('lab'));
    await page.setViewport({ width: 1300, height: 600, deviceScaleFactor: 2 });
    const samples = await page.evaluate(
      (rings, values) => {
        const { h, render, ProgressRing } = lab;
        const look = { color: '#000', trackColor: '#f00' };
        const rowOf = (value) =>
          h('div', null, ...rings.map((ring) => h(ProgressRing, { ...ring, ...look, value })));
        render(...values.map(rowOf));
        const page = document.getElementById('root').getBoundingClientRect();
        // Points all round the middle of each track, caps too, as fractions of the page's root.
        return [...document.querySelectorAll('[data-part=track]')].map((track) => {
          const { left, top, width } = track.ownerSVGElement.getBoundingClientRect();
          const start = track.getPointAtLength(0);
          const radius = Math.hypot(start.x - width / 2, start.y - width / 2);
          const steps = Math.ceil(4 * Math.PI * radius);
          return Array.from({ length: steps }, (_, step) => {
            const angle = (2 * Math.PI * step) / steps;
            return [
              (left + width / 2 + radius * Math.sin(angle) - page.left) / page.width,
              (top + width / 2 + radius * Math.cos(angle) - page.top) / page.height,
            ];
          });
        });
      },
      RINGS,
      VALUES,
    );
    await screenshot(page, `ring-gaps-${name}`);
    const colors = await colorsAt(page, '#root', samples.flat());
    const seen = samples.map((points) => {
      const own = colors.splice(0, points.length);
      const hasFill = own.some(([red]) => red < 60);
      const hasTrack = own.some(([red, green]) => red > 200 && green < 60);
      return `${hasFill ? 'fill' : ''} ${hasTrack ? 'track' : ''}`.trim();
    });
    const expected = ['track', 'fill track', 'fill track', 'fill'];
    expect(seen).toEqual(expected.flatMap((look) => RINGS.map(() => look)));
  });

  it.each([
    ['9s', 'a format'],
    ['59s', 'a format'],
    ['9s', 'a child'],
  ])(
    'a ring of 24 px around %s, written by %s, has text that can be read',
    async (duration, writer) => {
      const page = await open(inject('lab'));
      const { size, reach } = await page.evaluate(
        async (duration, writer) => {
          const words =
            writer === 'a child' ? { children: ({ seconds }) => seconds } : { format: 's' };
          lab.render(lab.h(lab.CountdownRing, { size: 24, duration, paused: true, ...words }));
          await lab.frame();
          await lab.frame();
          const text = document.querySelector('[role=timer]');
          const { width, height } = text.getBoundingClientRect();
          const scale = height / text.offsetHeight;
          return {
            size: scale * parseFloat(getComputedStyle(text).fontSize),
            reach: Math.hypot(width, height),
          };
        },
        duration,
        writer,
      );
      expect(size).toBeGreaterThan(9);
      expect(reach).toBeLessThanOrEqual(20);
    },
  );

  /** Each widget in a flex column, by the side that its ink is on. */
  const sidesIn = (page, column, props) =>
    page.evaluate(
      async (column, props) => {
        const { h, render } = lab;
        const still = { duration: '5m', paused: true, ...props };
        render(
          h('style', null, '.middle { text-align: center }'),
          h(
            'div',
            {
              ...column,
              style: {
                display: 'flex',
                flexDirection: 'column',
                width: 700,
                gap: 8,
                ...column.style,
              },
            },
            h(lab.Countdown, still),
            h(lab.Countdown, { ...still, format: 'long' }),
            h(lab.Countdown, { ...still, format: 'long', locale: 'he' }),
            h(lab.Stopwatch, props),
            h(lab.RelativeTime, { date: '2020-01-01', ...props }),
            !props && h(lab.CountdownSegments, still),
            !props && h(lab.CountdownRing, still),
          ),
        );
        await lab.frame();
        const widgets = document.querySelectorAll('#root > div > div > [data-tminus]');
        return [...widgets].map((widget) => {
          const range = new Range();
          range.selectNodeContents(widget.querySelector('[data-unit]')?.parentElement ?? widget);
          const [ink, all] = [range, widget.parentElement].map((one) =>
            one.getBoundingClientRect(),
          );
          return ['left', 'right'].find((edge) => Math.abs(ink[edge] - all[edge]) < 2) ?? 'middle';
        });
      },
      column,
      props,
    );

  it('widgets start where their neighbours do, as the direction changes', async () => {
    const page = await open(inject('lab'));
    for (const [column, side] of [
      [{ dir: 'ltr' }, 'left'],
      [{ style: { direction: 'rtl' } }, 'right'],
      [{}, 'left'],
      [{ dir: 'rtl' }, 'right'],
    ])
      expect(await sidesIn(page, column)).toEqual(Array(7).fill(side));
    await screenshot(page, `right-to-left-${name}`);
  });

  it("a text follows the page's dir, when that is set with no render", async () => {
    const page = await open(inject('lab'));
    await sidesIn(page, {});
    const sides = await page.evaluate(async () => {
      const text = new Range();
      text.selectNodeContents(document.querySelector('[role=timer]'));
      const column = text.startContainer.parentElement;
      const sides = [];
      for (const dir of ['rtl', 'ltr']) {
        document.dir = dir;
        await lab.frame();
        const indent = text.getBoundingClientRect().left - column.getBoundingClientRect().left;
        sides.push(indent > 350 ? 'right' : 'left');
      }
      return sides;
    });
    expect(sides).toEqual(['right', 'left']);
  });

  it("a text keeps the alignment of an app's class", async () => {
    const page = await open(inject('lab'));
    expect(await sidesIn(page, { dir: 'rtl' }, { className: 'middle' })).toEqual(
      Array(5).fill('middle'),
    );
  });

  it('widgets keep their shape in vertical text', async () => {
    const page = await open(inject('lab'));
    const shapesIn = (writingMode) =>
      page.evaluate(async (writingMode) => {
        const { h, render } = lab;
        const still = { duration: '1d 5m', paused: true };
        render(
          h(
            'div',
            { key: writingMode, style: { writingMode, height: 500, width: 780 } },
            '残り時間',
            h(lab.Countdown, { ...still, 'data-tminus': undefined }),
            ...['plain', 'flip'].map((variant) =>
              h(lab.CountdownSegments, { ...still, variant, units: ['hours', 'minutes'] }),
            ),
            h(lab.CountdownRing, still),
            h(lab.ProgressBar, { value: 0.3, style: { width: 200 } }),
          ),
        );
        await lab.frame();
        await lab.frame();
        return [...document.querySelectorAll('[data-tminus] [data-part]')].map((part) => {
          const root = part.closest('div[data-tminus]');
          const [box, outer] = [part, root].map((one) => one.getBoundingClientRect());
          return [box.left - outer.left, box.top - outer.top, box.width, box.height].map(
            Math.round,
          );
        });
      }, writingMode);
    const level = await shapesIn('horizontal-tb');
    expect(level.length).toBeGreaterThan(30);
    for (const mode of ['vertical-lr', 'vertical-rl']) expect(await shapesIn(mode)).toEqual(level);
    await screenshot(page, `vertical-${name}`);
  });
});
