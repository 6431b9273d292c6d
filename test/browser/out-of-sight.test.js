/* global lab, clock, last */
import { describe, expect, inject, it } from 'vitest';
import { describeInBrowsers, eventually, suiteBrowser } from '../support/pages.js';

const SCROLLER = { height: 300, overflow: 'auto' };

describeInBrowsers('a row that is out of sight', (browser) => {
  const open = suiteBrowser(browser);

  /** Opens a list of two-minute countdowns, whose last row is three seconds out of date. */
  async function openList({ widget = 'Countdown', count = 200, duration = 120_000, style } = {}) {
    const page = await open(inject('lab'));
    const [first, unseen, old] = await page.evaluate(
      async ({ widget, count, duration, style }) => {
        window.clock = lab.createFakeClock();
        window.completions = 0;
        const props = {
          [widget === 'TimeLeft' ? 'to' : 'duration']: duration,
          clock,
          onComplete: () => window.completions++,
        };
        const rows = Array.from({ length: count }, (_, key) =>
          lab.h('div', { key, style: { height: 80 } }, lab.h(lab[widget], props)),
        );
        window.showFrom = (start) =>
          lab.render(lab.h('div', { id: 'list', style }, rows.slice(start)));
        window.showFrom(0);
        window.last = document.querySelector('#list > :last-child');
        const first = document.querySelector('#list > :first-child');
        window.isRight = () => last.textContent === first.textContent;
        const old = first.textContent;
        await lab.frames(3);
        clock.elapse(3000);
        await lab.rendered();
        await lab.frames(3);
        return [first.textContent, last.textContent, old];
      },
      { widget, count, duration, style },
    );
    expect([first === old, unseen]).toEqual([false, old]);
    return page;
  }

  describe.each(['Countdown', 'TimeLeft', 'CountdownSegments'])('as a %s', (widget) => {
    it.each([undefined, SCROLLER])(
      'is right in the very frame that it is scrolled into view, in a list styled %j',
      async (style) => {
        const page = await openList({ widget, style });
        const isRight = await page.evaluate(async () => {
          last.scrollIntoView();
          await lab.frame();
          return window.isRight();
        });
        expect(isRight).toBe(true);
      },
    );

    it('is right as soon as printing begins', async () => {
      const page = await openList({ widget });
      const isRight = await page.evaluate(() => {
        dispatchEvent(new Event('beforeprint'));
        return window.isRight();
      });
      expect(isRight).toBe(true);
    });
  });

  it.runIf(browser === 'chrome')('is right in a PDF', async () => {
    const page = await openList();
    await page.pdf();
    expect(await page.evaluate(() => last.textContent)).toBe('01:57');
  });

  it('is right when a slow scroll reaches a list that was wholly out of sight', async () => {
    const page = await openList();
    const text = await page.evaluate(async () => {
      document.body.style.paddingTop = `${innerHeight + 600}px`;
      await lab.frames(3);
      clock.elapse(2000);
      const first = document.querySelector('#list > :first-child');
      const old = first.textContent;
      while (first.getBoundingClientRect().top > innerHeight) {
        scrollBy(0, 40);
        await lab.frame();
      }
      return [old, first.textContent];
    });
    expect(text).toEqual(['01:57', '01:55']);
  });

  /** Makes a change, and reads the last row a few frames later. */
  async function readAfter(page, change) {
    await page.evaluate(change);
    return page.evaluate(async () => {
      await lab.frames(3);
      return last.textContent;
    });
  }

  const pinLast = () => void Object.assign(last.style, { position: 'fixed', top: 0 });

  it('catches up when the rows before it are filtered out', async () => {
    expect(await readAfter(await openList(), () => window.showFrom(195))).toBe('01:57');
  });

  it('catches up when it alone moves into view, in a short list', async () => {
    expect(await readAfter(await openList({ count: 50 }), pinLast)).toBe('01:57');
  });

  it('catches up in the end when it alone moves into view, in a long list', async () => {
    const page = await openList();
    await page.evaluate(pinLast);
    await eventually(() => page.evaluate(() => last.textContent)).toBe('01:57');
  });

  it('catches up when it slides out of a long list and straight back', async () => {
    const page = await openList();
    const old = await page.evaluate(async () => {
      const first = document.querySelector('#list > :first-child');
      first.style.translate = '0 -1000px';
      await lab.frames(3);
      clock.elapse(2000);
      first.style.translate = '';
      return first.textContent;
    });
    expect(old).toBe('01:57');
    await eventually(() => page.$eval('#list > *', (row) => row.textContent)).toBe('01:55');
  });

  it('is right in the very frame that it is scrolled into view in a shadow root', async () => {
    const page = await open(inject('lab'));
    const texts = await page.evaluate(async () => {
      const clock = lab.createFakeClock();
      const shadow = document.body
        .appendChild(document.createElement('div'))
        .attachShadow({ mode: 'open' });
      const row = (_, key) =>
        lab.h('p', { key }, lab.h(lab.Countdown, { duration: 120_000, clock }));
      const list = lab.h(
        'div',
        { style: { height: 300, overflow: 'auto' } },
        Array.from({ length: 200 }, row),
      );
      lab.render(lab.createPortal(list, shadow));
      await lab.frames(3);
      clock.elapse(3000);
      const last = shadow.querySelector('p:last-child');
      const old = last.textContent;
      last.scrollIntoView();
      await lab.frame();
      return [old, last.textContent];
    });
    expect(texts).toEqual(['02:00', '01:57']);
  });

  it('catches up when a block collapses during an unrelated scroll', async () => {
    const page = await open(inject('lab'));
    const old = await page.evaluate(async () => {
      const { h } = lab;
      const clock = lab.createFakeClock();
      lab.render(
        h(
          'div',
          { id: 'sidebar', style: { height: 50, overflow: 'auto' } },
          h('div', { style: { height: 500 } }),
        ),
        h('div', { id: 'block', style: { height: 9000 } }),
        h(lab.Countdown, { duration: 1_200_000, clock }),
      );
      const sidebar = document.getElementById('sidebar');
      sidebar.scrollTop += 30;
      await lab.frames(3);
      clock.elapse(3000);
      sidebar.scrollTop += 30;
      document.getElementById('block').hidden = true;
      return document.querySelector('[role=timer]').textContent;
    });
    expect(old).toBe('20:00');
    await eventually(() => page.$eval('[role=timer]', (timer) => timer.textContent)).toBe('19:57');
  });

  it.each([
    ['transition', '#list { transition: translate 0.4s } #list.open { translate: 0 -3000px }'],
    [
      'animation',
      '#list.open { animation: in 0.4s both } @keyframes in { to { translate: 0 -3000px } }',
    ],
  ])('is right in every frame as a CSS %s brings it in, and then rests', async (_, css) => {
    const page = await openList({ count: 150 });
    await page.addStyleTag({ content: css });
    const seen = await page.evaluate(async () => {
      const list = document.getElementById('list');
      const texts = new Set();
      list.style.marginTop = '3000px';
      await lab.frames(5);
      clock.elapse(2000);
      list.className = 'open';
      do {
        await lab.frame();
        if (list.getBoundingClientRect().top < innerHeight) texts.add(list.firstChild.textContent);
      } while (list.getAnimations().some(({ playState }) => playState === 'running'));
      await lab.frames(5);
      clock.elapse(1000);
      return [...texts, list.firstChild.textContent, last.textContent];
    });
    expect(seen).toEqual(['01:55', '01:54', '01:55']);
  });

  it('is not laid out while `content-visibility` skips it, and is right once shown', async () => {
    const page = await open(inject('lab'));
    const countLayouts = async () =>
      browser === 'chrome' ? (await page.metrics()).LayoutCount : 0;
    const before = await countLayouts();
    await page.evaluate(async () => {
      window.clock = lab.createFakeClock();
      const style = { contentVisibility: 'auto', containIntrinsicSize: '80px', minHeight: 80 };
      const card = (_, key) =>
        lab.h('p', { key, style }, lab.h(lab.Countdown, { duration: 120_000, clock }));
      lab.render(Array.from({ length: 500 }, card));
      await lab.frames(10);
    });
    expect((await countLayouts()) - before).toBeLessThan(10);
    const texts = await page.evaluate(async () => {
      clock.elapse(3000);
      const card = document.querySelector('p:last-child');
      const old = card.textContent;
      card.scrollIntoView();
      await lab.frame();
      return [old, card.textContent];
    });
    expect(texts).toEqual(['02:00', '01:57']);
  });

  it('is right for a print that an effect starts', async () => {
    const page = await openList({ widget: 'CountdownSegments' });
    const isRight = await page.evaluate(
      () =>
        new Promise((resolve) => {
          function Print() {
            lab.React.useEffect(() => {
              dispatchEvent(new Event('beforeprint'));
              resolve(window.isRight());
            }, []);
          }
          lab.createRoot(document.createElement('div')).render(lab.h(Print));
        }),
    );
    expect(isRight).toBe(true);
  });

  it('is not slowed in another document, whose scrolling cannot be heard', async () => {
    const page = await openList();
    const text = await page.evaluate(async () => {
      const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument;
      body.style.paddingTop = '5000px';
      lab.render(lab.createPortal(lab.h(lab.Countdown, { duration: 120_000, clock }), body));
      await lab.frames(3);
      clock.elapse(1000);
      return body.textContent;
    });
    expect(text).toBe('01:59');
  });

  it('is never off by a minute, nor by a ninth of the time left, and completes on time', async () => {
    const page = await openList({ count: 30, duration: 1_200_000 });
    const { ages, completions } = await page.evaluate(() => {
      const ages = [];
      for (let left = 1196; left > 0; left--) {
        clock.elapse(1000);
        const [minutes, seconds] = last.textContent.split(':').map(Number);
        ages.push({ left, age: minutes * 60 + seconds - left });
      }
      const completions = [999, 1].map((ms) => (clock.elapse(ms), window.completions));
      return { ages, completions };
    });
    expect(ages.filter(({ left, age }) => age < 0 || age >= 60 || age > left / 9)).toEqual([]);
    expect(completions).toEqual([0, 30]);
  });
});
