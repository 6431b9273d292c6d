/* global lab, clock */
// Timers that an app builds from parts, as they are seen.
import { expect, inject, it } from 'vitest';
import { axeViolations, colorsAt, describeInBrowsers } from '../support/pages.js';
import { emulateMedia, screenshot, suiteBrowser } from '../support/pages.js';

/** Defines `sentence`, which makes a paragraph with minutes and seconds in it, on a fake clock. */
async function openLab(open, prepare) {
  const page = await open(inject('lab'), prepare);
  await page.evaluate(() => {
    const { h, CountdownRoot, TimerValue } = lab;
    window.clock = lab.createFakeClock();
    window.sentence = (variant, { font, dir, locale } = {}) =>
      h(
        'p',
        { dir, style: { font } },
        'Ends in ',
        h(
          CountdownRoot,
          { duration: '20m', units: ['minutes', 'seconds'], clock, locale, dir: 'ltr' },
          h(TimerValue, { unit: 'minutes', variant }),
          ':',
          h(TimerValue, { unit: 'seconds', variant }),
        ),
        h('span', { className: 'after' }, ', so hurry'),
      );
    window.inkOf = (element) => {
      const range = new Range();
      range.selectNode(document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode());
      return range.getBoundingClientRect();
    };
    window.stopHalfway = async () => {
      await lab.task();
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = 80;
      }
      return document.getAnimations().length;
    };
  });
  return page;
}

const LOOKS = [
  { font: '20px/1.2 sans-serif' },
  { font: 'italic bold 28px/1 serif' },
  { font: '20px/2 monospace' },
  { font: '22px/1.6 sans-serif', locale: 'ar-EG', dir: 'rtl' },
];

describeInBrowsers('parts', (name) => {
  const open = suiteBrowser(name);

  it.each(['slide', 'flip'])(
    '%s digits sit on the baseline, and never move the sentence',
    async (variant) => {
      const page = await openLab(open);
      const { drops, places } = await page.evaluate(
        async (variant, looks) => {
          lab.render(...looks.map((look) => window.sentence(variant, look)));
          // With one font, two texts on one baseline have boxes that end at the same height.
          const drops = [...document.querySelectorAll('p:not([dir])')].map((line) => {
            const [digit, words] = [line.querySelector('[data-part=face]'), line].map(window.inkOf);
            return Math.abs(digit.bottom - words.bottom);
          });
          const places = new Set();
          for (let tick = 0; tick < 12; tick++) {
            const afters = [...document.querySelectorAll('.after')];
            places.add(JSON.stringify(afters.map((after) => after.getBoundingClientRect())));
            clock.elapse(1000);
            await window.stopHalfway();
          }
          return { drops, places: places.size };
        },
        variant,
        LOOKS,
      );
      await screenshot(page, `parts-${variant}-${name}`);
      expect([drops.map((drop) => drop < 1), places]).toEqual([[true, true, true], 1]);
    },
  );

  it('sliding digits leave the height of their line alone', async () => {
    const page = await openLab(open);
    const [plain, sliding] = await page.evaluate(
      (looks) =>
        ['plain', 'slide'].map((variant) => {
          lab.render(...looks.map((look) => window.sentence(variant, look)));
          return [...document.querySelectorAll('p')].map((line) => line.offsetHeight);
        }),
      LOOKS,
    );
    expect(sliding).toEqual(plain);
  });

  it.each(['plain', 'slide', 'flip'])('copied %s digits are those on screen', async (variant) => {
    const page = await openLab(open);
    const copied = await page.evaluate(async (variant) => {
      lab.render(window.sentence(variant));
      clock.elapse(1000);
      await window.stopHalfway();
      getSelection().selectAllChildren(document.querySelector('p'));
      return String(getSelection());
    }, variant);
    expect(copied.trim()).toBe('Ends in 19:59, so hurry');
  });

  it('digits of another script run left to right on a right-to-left page', async () => {
    const page = await openLab(open);
    const fromLeft = await page.evaluate(() => {
      lab.render(window.sentence('slide', { dir: 'rtl', locale: 'ar-EG' }));
      clock.elapse('7m 26s');
      return [...document.querySelectorAll('[data-part=digit] > :first-child')]
        .sort((a, b) => window.inkOf(a).left - window.inkOf(b).left)
        .map((face) => face.textContent);
    });
    expect(fromLeft).toEqual([...'١٢٣٤']);
  });

  it('an animated value that is a block starts on the same side as its label', async () => {
    const page = await openLab(open);
    const gaps = await page.evaluate(() => {
      const { h } = lab;
      const value = h(lab.TimerValue, { variant: 'slide', minDigits: 1 });
      const style = { display: 'grid', width: 200 };
      const unit = h(lab.TimerUnit, { unit: 'days', style }, value, h(lab.TimerLabel));
      const props = { duration: '3d', units: ['days'], locale: 'he', dir: 'rtl', clock };
      lab.render(h(lab.CountdownRoot, props, unit));
      const [card, ...inside] = document.querySelectorAll('[data-unit]');
      return inside.map((part) => card.getBoundingClientRect().right - window.inkOf(part).right);
    });
    expect(gaps.map((gap) => gap < 3)).toEqual([true, true]);
  });

  it('sliding digits are always seen in gradient text', async () => {
    const page = await openLab(open);
    await page.addStyleTag({
      content: 'p { background: linear-gradient(red, red) text; color: transparent }',
    });
    await page.evaluate(() => {
      lab.render(window.sentence('slide', { font: 'bold 60px sans-serif' }));
      clock.elapse(1000);
      return window.stopHalfway();
    });
    const row = Array.from({ length: 40 }, (_, index) => [index / 40, 0.5]);
    const colors = await colorsAt(page, '[data-unit=seconds]', row);
    expect(colors.filter(([, green]) => green < 50).length).toBeGreaterThan(5);
  });

  it("a unit's share draws a ring", async () => {
    const page = await openLab(open);
    await page.evaluate(() => {
      const background = 'conic-gradient(black calc(var(--tminus-share) * 1turn), white 0)';
      const style = { display: 'block', width: 100, height: 100, background };
      const unit = lab.h(lab.TimerUnit, { unit: 'seconds', style });
      const units = ['minutes', 'seconds'];
      lab.render(lab.h(lab.CountdownRoot, { duration: '2m', units, clock }, unit));
      clock.elapse('30s');
    });
    const quarters = [0.7, 0.3].flatMap((x) => [0.3, 0.7].map((y) => [x, y]));
    const colors = await colorsAt(page, '[data-part=unit]', quarters);
    expect(colors.map(([red]) => red)).toEqual([0, 0, 255, 255]);
  });

  it('a root that is out of sight slows down, and is right when it is scrolled to', async () => {
    const page = await openLab(open);
    const texts = await page.evaluate(async () => {
      lab.render(lab.h('div', { style: { height: 5000 } }), window.sentence('plain'));
      const seconds = document.querySelector('[data-unit=seconds]');
      await lab.frames(3);
      clock.elapse(3000);
      const unseen = seconds.textContent;
      seconds.scrollIntoView();
      await lab.frames(2);
      return [unseen, seconds.textContent];
    });
    expect(texts).toEqual(['00', '57']);
  });
});

const open = suiteBrowser('chrome');

it.each([
  ['no-preference', true],
  ['reduce', false],
])('under a motion preference of %s, digits are animated: %s', async (motion, isAnimated) => {
  const page = await openLab(open, emulateMedia({ 'prefers-reduced-motion': motion }));
  const animations = await page.evaluate(() => {
    lab.render(window.sentence('slide'), window.sentence('flip'));
    clock.elapse(1000);
    return window.stopHalfway();
  });
  expect(animations > 0).toBe(isAnimated);
});

it('a flip card has an outline in forced colours', async () => {
  const media = { 'forced-colors': 'active', 'prefers-color-scheme': 'dark' };
  const page = await openLab(open, emulateMedia(media));
  await page.evaluate(() => lab.render(window.sentence('flip', { font: '60px sans-serif' })));
  const points = [0.01, 0.08].map((x) => [x, 0.3]);
  const [[edge], [inside]] = await colorsAt(page, '[data-part=digit]', points);
  expect([edge > 100, inside]).toEqual([true, 0]);
});

it('a screen reader gets one phrase and the buttons inside a root, and axe finds nothing', async () => {
  const page = await openLab(open);
  await page.evaluate(() => {
    const { h } = lab;
    const unit = h(lab.TimerUnit, { unit: 'seconds' }, h(lab.TimerValue), h(lab.TimerLabel));
    const props = { duration: '9s', units: ['seconds'], clock };
    lab.render(
      h(lab.CountdownRoot, props, unit, h('button', null, 'Skip')),
      h(lab.CountdownRoot, { ...props, as: 'button' }, 'Resend in ', unit),
    );
    clock.elapse(1000);
  });
  const names = ({ role, name, children = [] }) => [`${role}: ${name}`, ...children.flatMap(names)];
  const tree = names(await page.accessibility.snapshot()).join('\n');
  expect(tree).toMatch(/: 8 seconds$[^]*^button: Skip$[^]*^button: .*8 seconds/m);
  expect(tree).not.toMatch('08');
  expect(await axeViolations(page)).toEqual([]);
});
