/* global lab */
import { describe, expect, inject, it } from 'vitest';
import { emulateMedia, sleep, suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');

describe.each([
  ['ProgressBar', {}],
  ['ProgressRing', {}],
  ['ProgressRing', { sweep: 240 }],
])('an indeterminate %s with %j', (widget, props) => {
  const render = (page, indeterminate) =>
    page.evaluate(
      async (widget, props) => {
        lab.render(lab.h(lab[widget], props));
        await lab.frame();
        return document.getAnimations().length;
      },
      widget,
      { ...props, indeterminate },
    );

  async function watch(preference) {
    const page = await open(inject('lab'), emulateMedia({ 'prefers-reduced-motion': preference }));
    await render(page, true);
    await sleep(300);
    const before = await page.metrics();
    await sleep(500);
    const after = await page.metrics();
    const shot = () => page.screenshot({ encoding: 'base64' });
    const isMoving = (await shot()) !== (await sleep(150).then(shot));
    return { page, isMoving, styleRecalcs: after.RecalcStyleCount - before.RecalcStyleCount };
  }

  it('moves on the compositor, until it has a value', async () => {
    const { page, isMoving, styleRecalcs } = await watch('no-preference');
    expect([isMoving, styleRecalcs]).toEqual([true, 0]);
    expect([await render(page, true), await render(page, false)]).toEqual([1, 0]);
  });

  it('is still under reduced motion', { tags: 'slow' }, async () => {
    expect((await watch('reduce')).isMoving).toBe(false);
  });
});
