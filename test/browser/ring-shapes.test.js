/* global lab */
// Dashes, thumbs and cropped gauges, judged by their pixels.
import { expect, inject, it } from 'vitest';
import { axeViolations, colorsAt, describeInBrowsers } from '../support/pages.js';
import { screenshot, suiteBrowser } from '../support/pages.js';

const SIZE = 240;
const FRAME = 300;

/** Draws a black ring on a red track, in the middle of a white frame. */
async function openRing(open, props, css = '') {
  const page = await open(inject('lab'));
  await page.addStyleTag({
    content: `#frame { width: ${SIZE}px; height: ${SIZE}px; padding: ${(FRAME - SIZE) / 2}px }
      #frame > * { vertical-align: top !important } [data-part=thumb] { fill: #00f } ${css}`,
  });
  await page.evaluate(
    (props) => lab.render(lab.h('div', { id: 'frame' }, lab.h(lab.ProgressRing, props))),
    { size: SIZE, color: '#000', trackColor: '#f00', ...props },
  );
  return page;
}

function nameOf([red, green, blue]) {
  if (green > 127) return ' ';
  return blue > 127 ? 'thumb' : red > 127 ? 'track' : 'fill';
}

/** What is drawn at some angles, clockwise from the top, at a distance from the centre. */
async function seenAt(page, radius, angles) {
  const points = angles.map((degrees) => {
    const angle = (degrees * Math.PI) / 180;
    return [Math.sin(angle), -Math.cos(angle)].map((unit) => 0.5 + (radius * unit) / FRAME);
  });
  return (await colorsAt(page, '#frame', points)).map(nameOf);
}

/** The dashes all the way round from an angle. Each is named by the colour in its middle. */
async function dashesFrom(page, start) {
  const angles = Array.from({ length: 1440 }, (_, index) => start + index / 4);
  const dashes = (await seenAt(page, 110, angles)).join().split(/(?:,? ,?)+/);
  return dashes
    .map((dash) => dash.split(','))
    .flatMap((colors) => (colors.length > 3 ? colors[colors.length >> 1] : []));
}

const dashes = (lit, unlit) => [...Array(lit).fill('fill'), ...Array(unlit).fill('track')];

describeInBrowsers('ring shapes', (name) => {
  const open = suiteBrowser(name);

  it.each([
    [{ steps: 60, value: 0.62 }, 0, dashes(37, 23)],
    [{ steps: 60, value: 1 }, 0, dashes(60, 0)],
    [{ steps: 5, value: 0.19 }, 0, dashes(0, 5)],
    [{ steps: 8, value: 0.25, direction: 'counterclockwise' }, 0, dashes(2, 6).reverse()],
    [{ steps: 7, value: 0.5, sweep: 200, crop: true, linecap: 'square' }, 180, dashes(3, 4)],
    [{ steps: 9, value: 0.34, sweep: 355, unstyled: true }, 180, dashes(3, 6)],
    [{ steps: 6, value: 0.5, color: undefined, gradient: ['#000', '#010'] }, 0, dashes(3, 3)],
  ])('%j has whole dashes', async (props, start, expected) => {
    expect(await dashesFrom(await openRing(open, props), start)).toEqual(expected);
  });

  it.each([
    [{ value: 0.25 }, 90],
    [{ value: 0.25, direction: 'counterclockwise' }, -90],
    [{ value: 1, sweep: 180, crop: true }, 90],
    [{ value: 0, sweep: 180, crop: true, unstyled: true }, -90],
  ])('the thumb of %j is at %d degrees, inside the box', async (props, angle) => {
    const page = await openRing(open, { thumb: true, ...props });
    expect(await seenAt(page, 118, [angle - 15, angle, angle + 15])).toEqual([' ', 'thumb', ' ']);
    const sticksOut = await page.$eval('[data-part=thumb]', (thumb) => {
      const [knob, box] = [thumb, thumb.parentElement].map((one) => one.getBoundingClientRect());
      return Math.max(box.left - knob.left, knob.right - box.right, knob.bottom - box.bottom);
    });
    expect(sticksOut).toBeLessThan(0.6);
  });

  it('a thumb that is larger than the box is not clipped', async () => {
    const css = '#frame { --tminus-thumb-size: 80px }';
    const page = await openRing(open, { thumb: true, value: 0.25 }, css);
    expect(await seenAt(page, 138, [90])).toEqual(['thumb']);
  });

  it('an indeterminate gauge turns by whole dashes, about the centre of its circle', async () => {
    const page = await openRing(open, { indeterminate: true, steps: 7, sweep: 180, crop: true });
    await page.evaluate(async () => {
      await lab.until(() => document.getAnimations().length);
      const [animation] = document.getAnimations();
      animation.pause();
      animation.currentTime = 1090;
    });
    expect(await dashesFrom(page, 180)).toEqual(dashes(2, 5).reverse());
  });

  it('a cropped gauge is as tall as its arc, and holds its text under that', async () => {
    const page = await open(inject('lab'));
    const found = await page.evaluate(async () => {
      const texts = [{}, { format: 'long' }, { children: () => 'A message that is far too long' }];
      const ring = (sweep, text) =>
        lab.h(lab.CountdownRing, { duration: '3d 5h', paused: true, sweep, crop: true, ...text });
      lab.render(...[140, 180, 270].flatMap((sweep) => texts.map((text) => ring(sweep, text))));
      await lab.frames(3);
      return [...document.querySelectorAll('[data-tminus=ring]')].map((root) => {
        const box = root.getBoundingClientRect();
        const text = root.querySelector('[data-part=center]').getBoundingClientRect();
        const corner = Math.hypot(text.width / 2, box.top + 60 - text.top);
        return [Math.round(box.height), corner <= 50 && text.bottom <= box.bottom + 0.5];
      });
    });
    await screenshot(page, `cropped-${name}`);
    expect(found).toEqual([46, 65, 104].flatMap((height) => Array(3).fill([height, true])));
  });
});

const open = suiteBrowser('chrome');

it('axe finds nothing in a ring with all three', async () => {
  const page = await openRing(open, { steps: 9, thumb: true, sweep: 180, crop: true, value: 0.5 });
  expect(await axeViolations(page)).toEqual([]);
});
