/* global lab */
import { describe, expect, inject, it } from 'vitest';
import { emulateMedia, eventually, suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');

/** Gives the frames that the compositor draws. Unlike a screenshot, this asks nothing of the page. */
async function film(page) {
  const session = await page.createCDPSession();
  const frames = [];
  session.on('Page.screencastFrame', ({ data, sessionId }) => {
    frames.push(data);
    // The page may have closed by now.
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await session.send('Page.startScreencast', { maxWidth: 640 });
  return frames;
}

describe.each([
  ['ProgressBar', {}],
  ['ProgressRing', {}],
  ['ProgressRing', { sweep: 240 }],
])('an indeterminate %s with %j', (widget, props) => {
  const render = (page, indeterminate) =>
    page.evaluate(
      async (widget, props) => {
        lab.render(lab.h(lab[widget], props));
        await lab.rendered();
        await lab.frame();
        return document.getAnimations().length;
      },
      widget,
      { ...props, indeterminate },
    );

  async function openWith(preference) {
    const page = await open(inject('lab'), emulateMedia({ 'prefers-reduced-motion': preference }));
    await render(page, true);
    return page;
  }

  it('moves on the compositor, until it has a value', async () => {
    const page = await openWith('no-preference');
    const frames = await film(page);
    async function recalcsInTenMoves() {
      const before = await page.metrics();
      frames.length = 0;
      await eventually(() => new Set(frames).size).toBeGreaterThan(10);
      return (await page.metrics()).RecalcStyleCount - before.RecalcStyleCount;
    }
    // Starting the animation and the film takes a few.
    await recalcsInTenMoves();
    expect(await recalcsInTenMoves()).toBe(0);
    expect([await render(page, true), await render(page, false)]).toEqual([1, 0]);
  });

  it('is still under reduced motion', { tags: 'slow' }, async () => {
    const page = await openWith('reduce');
    const shot = () => page.screenshot({ encoding: 'base64' });
    const before = await shot();
    await page.evaluate(() => lab.frames(10));
    expect((await shot()) === before).toBe(true);
  });
});
