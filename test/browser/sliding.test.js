/* global lab, bar */
import { describe, expect, inject, it } from 'vitest';
import { describeInBrowsers, emulateMedia, eventually, suiteBrowser } from '../support/pages.js';
import { expectBar, itSlides, withBar } from '../support/sliding.js';

describeInBrowsers('sliding', (name) => {
  const open = suiteBrowser(name);
  itSlides(() => open(inject('lab')));
});

describe('a short bar', () => {
  const open = suiteBrowser('chrome', { throttling: true });
  const openBar = async (prepare) => withBar(await open(inject('lab'), prepare));

  it('needs no layout, and tells its exact value four times a second', async () => {
    const page = await openBar();
    await page.evaluate(async () => {
      bar.ignoreStalls();
      await bar.mount({}, { duration: 20_000, remaining: 20_000 });
      const root = document.querySelector('[role=progressbar]');
      window.errors = [];
      const note = () => window.errors.push(Math.abs(root.ariaValueNow - 100 * bar.share()));
      new MutationObserver(note).observe(root, { attributes: true });
    });
    const before = await page.metrics();
    const lags = await page.evaluate(async () => {
      const lags = [];
      for (let count = 0; count < 4; count++) {
        const value = 100 * bar.share();
        // This is on the bar's clock, so a tick that is due within it comes first.
        await lab.delay(260);
        lags.push(value - document.querySelector('[role=progressbar]').ariaValueNow);
      }
      return lags;
    });
    expect(Math.max(...lags)).toBeLessThan(0.6);
    expect((await page.metrics()).LayoutCount - before.LayoutCount).toBe(0);
    const errors = await page.evaluate(() => window.errors);
    expect(errors.length).toBeGreaterThan(1);
    expect(Math.max(...errors)).toBeLessThan(0.6);
  });

  it('is right on return from another tab, whatever its timer did meanwhile', async () => {
    const page = await openBar();
    await page.evaluate(() => bar.mount());
    await open(inject('lab'));
    await eventually(() => page.evaluate(() => document.visibilityState)).toBe('hidden');
    await page.evaluate(() => bar.timer.setRemaining(18_000));
    await eventually(() => page.evaluate(() => bar.share())).toBeGreaterThan(0.52);
    await page.bringToFront();
    await expectBar(page, () => {}, { slides: true });
  });

  it('slides on the clocks that keep real time, and on no other', async () => {
    const page = await openBar();
    const slides = await page.evaluate(async () => {
      const serverOn = (base) =>
        lab.createServerClock({ fetchTime: () => Date.now() + 60_000, samples: 1 }, base);
      const twice = { ...lab.systemClock, steady: () => 2 * performance.now() };
      const clocks = {
        worker: lab.createWorkerClock(),
        server: serverOn(),
        serverOnWorker: serverOn(lab.createWorkerClock()),
        fake: lab.createFakeClock(),
        serverOnFake: serverOn(lab.createFakeClock()),
        twice,
        fakeTimers: lab.systemClock,
      };
      const slides = [];
      for (const [name, clock] of Object.entries(clocks)) {
        if (name === 'fakeTimers') performance.now = () => 1000;
        await bar.mount({}, { clock });
        if (bar.state().animations) slides.push(name);
      }
      return slides;
    });
    expect(slides).toEqual(['worker', 'server', 'serverOnWorker']);
  });

  it('is drawn by its width wherever a slide would look different', async () => {
    const page = await openBar();
    const sliding = await page.evaluate(async () => {
      const fill = (rule) => ({ rule: `[data-part=fill] { ${rule} }` });
      const cases = [
        { style: { margin: 8, boxShadow: '0 0 4px' } },
        fill('border: 0 solid; opacity: 0.8'),
        { color: ['red', 'blue'] },
        { color: 'linear-gradient(red, blue)' },
        { style: { '--tminus-color': 'linear-gradient(red, blue)' }, color: undefined },
        { unstyled: true },
        { classNames: { fill: 'a' } },
        { style: { padding: 2 } },
        { style: { border: '1px solid' } },
        { style: { contain: 'none' } },
        { style: { writingMode: 'vertical-rl' } },
        { style: { borderRadius: '50%' } },
        fill('border-left: 2px solid'),
        fill('box-shadow: inset 0 0 4px'),
        fill('transform: skewX(20deg)'),
        fill('transform: none !important'),
        fill('scale: 1.1'),
        fill('min-width: 20px'),
        fill('&::after { content: "" }'),
      ];
      const sheet = document.head.appendChild(document.createElement('style'));
      const sliding = [];
      for (const [index, { rule = '', ...props }] of cases.entries()) {
        lab.render();
        sheet.textContent = rule;
        await bar.mount(props);
        if (document.querySelector('[data-part=fill]').style.width === '100%') sliding.push(index);
      }
      return sliding;
    });
    expect(sliding).toEqual([0, 1]);
  });

  it('goes back to its width when a stylesheet changes in mid-run', async () => {
    const page = await openBar();
    await page.evaluate(() => bar.mount());
    await page.addStyleTag({ content: '[data-part=fill] { outline: 1px solid }' });
    // This is on the bar's clock, so its first tick after a second comes first.
    await expectBar(page, () => lab.delay(1260), { slides: false });
  });

  it('reads the styles of bars that began at different moments together, once a second', async () => {
    const page = await openBar();
    const moments = await page.evaluate(async () => {
      const barWith = (remaining) =>
        lab.h(lab.ProgressBar, { timer: lab.createCountdown({ duration: 60_000, remaining }) });
      lab.render(...[59_000, 58_930, 58_860, 58_790].map(barWith));
      await lab.until(() => document.getAnimations().length === 4);
      const moments = [];
      const read = getComputedStyle;
      let isNewTask = true;
      window.getComputedStyle = (...args) => {
        if (isNewTask) moments.push(performance.now());
        if (isNewTask) setTimeout(() => (isNewTask = true));
        isNewTask = false;
        return read(...args);
      };
      await lab.until(() => moments.length === 3);
      return moments;
    });
    expect(moments[2] - moments[0]).toBeGreaterThan(1500);
  });

  it('jumps to a value that takes over from its timer', async () => {
    const page = await openBar();
    const width = await page.evaluate(async () => {
      await bar.mount();
      bar.render({ timer: undefined, value: 0.5 });
      await bar.settle();
      return document.querySelector('[data-part=fill]').offsetWidth;
    });
    expect(width).toBe(300);
  });

  it('ends its animation with a run whose timer has been disposed of', async () => {
    const page = await openBar();
    await expectBar(page, () => bar.mount(), { slides: true });
    const disposeNearEnd = async () => {
      bar.timer.setRemaining(1000);
      // A render after the disposal would follow the timer anew.
      await lab.rendered();
      bar.timer.dispose();
      const isOver = ({ playState }) => playState === 'finished';
      await lab.until(() => bar.share() === 1 && document.getAnimations().every(isOver));
    };
    await expectBar(page, disposeNearEnd, { slides: false });
  });

  it('steps under reduced motion', async () => {
    const page = await openBar(emulateMedia({ 'prefers-reduced-motion': 'reduce' }));
    expect(await page.evaluate(() => bar.mount().then(() => bar.state().animations))).toBe(0);
  });
});
