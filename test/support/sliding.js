/* global lab, bar */
import { expect, it } from 'vitest';

/** Loads the bar of `test/lab/bar.js` into a page of the lab. */
export async function withBar(page) {
  await page.evaluate(async () => void (window.bar = (await lab.loadBar()).bar));
  return page;
}

/** A share of the track, for rounding and the time between paints. Each change below is larger. */
const SLACK = 0.01;

/** A frame or a screenshot may take any time, so it is held to the timer's shares on both sides of it. */
function expectBetween(share, before, after) {
  expect(share).toBeGreaterThan(Math.min(before, after) - SLACK);
  expect(share).toBeLessThan(Math.max(before, after) + SLACK);
}

/** Checks the bar as it is laid out just after a change, and then as it is drawn. */
export async function expectBar(page, change, { slides, side = 'left' }) {
  const [start, state, end] = await page.evaluate(async (change) => {
    await new Function(`return (${change})()`)();
    const start = bar.share();
    await bar.settle();
    return [start, bar.state(), bar.share()];
  }, String(change));
  expect(state.animations, `animations after ${change}`).toBe(slides ? 1 : 0);
  expectBetween(state.share, start, end);

  const before = await page.evaluate(() => bar.share());
  const png = await page.screenshot({ encoding: 'base64' });
  const after = await page.evaluate(() => bar.share());
  const seen = await page.evaluate((png) => bar.readPixels(png), png);
  expectBetween(seen.share, before, after);
  expect(seen.side).toBe(side);
}

const SLIDES = { slides: true };
const STANDS = { slides: false };

/** The tests of a sliding bar that every browser runs. `open` gives a page of the lab. */
export function itSlides(open) {
  const openBar = async () => withBar(await open());

  it('a bar follows each control of its timer at once', async () => {
    const page = await openBar();
    await expectBar(page, () => bar.mount(), SLIDES);
    await expectBar(page, () => bar.timer.pause(), STANDS);
    await expectBar(page, () => bar.timer.resume(), SLIDES);
    await expectBar(page, () => bar.timer.setRemaining(18_000), SLIDES);
    await expectBar(page, () => bar.timer.extend(4000), SLIDES);
    await expectBar(page, () => bar.timer.setRemaining(0), STANDS);
    await expectBar(page, () => (bar.render({ shows: 'remaining' }), bar.timer.restart()), SLIDES);
    await expectBar(page, () => bar.timer.reset(), STANDS);
  });

  it('a bar follows a hold, a repeat, a sleep and the next step of a sequence', async () => {
    const page = await openBar();
    const hold = () => {
      const holder = lab.createRoot(document.createElement('div'));
      holder.render(lab.h(lab.Countdown, { timer: bar.timer, paused: true }));
      window.release = () => holder.unmount();
      return lab.until(() => bar.timer.getSnapshot().status === 'paused');
    };
    const sleep = () => {
      // The date runs ahead of the monotonic clock, and the page is then focused.
      Date.now = Number.bind(null, { valueOf: () => +new Date() + 8000 });
      window.dispatchEvent(new Event('focus'));
    };
    const play = () => {
      window.sequence = lab.createSequence({
        pattern: [30_000, 40_000].map((duration) => ({ duration, value: 0 })),
        autoStart: true,
      });
      bar.timer = window.sequence.timer;
      bar.timer.setRemaining(20_000);
      bar.render();
    };
    // The delay is on the timer's clock, so it ends after the first round.
    await expectBar(
      page,
      () =>
        bar
          .mount({ shows: 'remaining' }, { remaining: 200, repeat: true })
          .then(() => lab.delay(200)),
      SLIDES,
    );
    await expectBar(page, hold, STANDS);
    await expectBar(page, () => window.release(), SLIDES);
    await expectBar(page, sleep, SLIDES);
    await expectBar(page, play, SLIDES);
    await expectBar(page, () => window.sequence.next(), SLIDES);
  });

  it('a bar on an idle timer stays full while there is activity', async () => {
    const page = await openBar();
    const least = await page.evaluate(async () => {
      function Session() {
        bar.timer = lab.useIdle({ timeout: '20s' }).timer;
      }
      lab.createRoot(document.createElement('div')).render(lab.h(Session));
      await lab.until(() => bar.timer);
      bar.render({ shows: 'remaining' });
      await lab.until(() => bar.state().animations);
      const shares = [];
      for (const end = performance.now() + 1500; performance.now() < end; await lab.frame()) {
        window.dispatchEvent(new Event('pointermove'));
        shares.push(bar.state().share - bar.share());
      }
      return Math.min(...shares);
    });
    expect(least).toBeGreaterThan(-SLACK);
  });

  it('a bar follows its width and its direction', async () => {
    const page = await openBar();
    await expectBar(page, () => bar.mount(), SLIDES);
    await expectBar(page, () => (document.querySelector('#box').style.width = '900px'), SLIDES);
    await expectBar(page, () => (document.dir = 'rtl'), { slides: true, side: 'right' });
    // So short a bar moves too slowly to need every frame.
    await expectBar(page, () => (document.querySelector('#box').style.width = '300px'), {
      slides: false,
      side: 'right',
    });
  });

  it('a bar leaves no animation behind, and keeps its own through a render', async () => {
    const page = await openBar();
    const states = await page.evaluate(async () => {
      bar.ignoreStalls();
      const states = [];
      for (const change of [
        () => bar.render({ title: 'again' }),
        () => bar.render({ mode: 'hidden' }),
        () => bar.render({ timer: undefined }),
        () => bar.render({ indeterminate: true }),
        () => lab.render(),
      ]) {
        await bar.mount();
        const [animation] = document.getAnimations();
        change();
        await bar.settle();
        states.push(animation.playState);
      }
      return states;
    });
    expect(states).toEqual(['running', 'idle', 'idle', 'idle', 'idle']);
    const hideAndShow = async () => {
      await bar.mount();
      bar.render({ mode: 'hidden' });
      const share = bar.share();
      await lab.until(() => bar.share() > share + 0.02);
      bar.render();
    };
    await expectBar(page, hideAndShow, SLIDES);
  });
}
