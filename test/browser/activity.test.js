/* global lab */
import { expect, inject, it, onTestFinished } from 'vitest';
import { describeInBrowsers, eventually, suiteBrowser } from '../support/pages.js';
import { listen } from '../support/serve.js';

describeInBrowsers('activity', (name) => {
  const open = suiteBrowser(name);

  /** @param before Runs in the page before the hook is mounted. */
  async function openSession(before = () => {}, options = {}) {
    const page = await open(inject('lab'));
    await page.evaluate(() => {
      window.addFrame = async (
        parent,
        set = (frame) => (frame.srcdoc = '<textarea></textarea>'),
      ) => {
        const frame = parent.ownerDocument.createElement('iframe');
        const loaded = new Promise((resolve) => (frame.onload = resolve));
        set(frame);
        parent.append(frame);
        await loaded;
        return (window.editor = frame);
      };
    });
    await page.evaluate(before);
    await page.evaluate((options) => {
      const clock = lab.createFakeClock();
      function Session() {
        const { timer } = lab.useIdle({ timeout: 60_000, clock, ...options });
        window.session = { clock, timer };
      }
      lab.render(lab.h(Session));
    }, options);

    /** Whether something that is done after a while of nothing counts as activity. */
    async function counts(action) {
      await page.evaluate(() => window.session.clock.elapse(1000));
      await action();
      return page.evaluate(() => window.session.timer.getRemaining() === 60_000);
    }
    async function typingCounts() {
      await page.evaluate(() => window.editor.contentDocument.querySelector('textarea').focus());
      return counts(() => page.keyboard.type('a'));
    }
    return { page, counts, typingCounts };
  }

  it('is text that comes with no key, as from dictation', async () => {
    const { page, counts } = await openSession(() => {
      document.body.appendChild(document.createElement('input')).focus();
    });
    expect(await counts(() => page.keyboard.sendCharacter('a'))).toBe(true);
  });

  it("is not the app's update of a Radix Slider or Switch in a form", async () => {
    const { page, counts } = await openSession();
    await page.evaluate(async () => {
      const [Slider, Switch] = await lab.loadRadix();
      const { h } = lab;
      const root = lab.createRoot(document.body.appendChild(document.createElement('form')));
      window.events = [];
      for (const type of ['input', 'click'])
        document.addEventListener(type, () => window.events.push(type), true);
      window.show = (value) => {
        root.render([
          h(Slider.Root, { key: 0, name: 'a', value: [value] }, h(Slider.Thumb)),
          h(Switch.Root, { key: 1, name: 'b', checked: !!value }, 'On'),
        ]);
        return lab.rendered().then(lab.rendered);
      };
      await window.show(0);
    });
    expect(await counts(() => page.evaluate(() => window.show(1)))).toBe(false);
    expect(await page.evaluate(() => window.events)).toContain('input');
    expect(await counts(() => page.click('[role=switch]'))).toBe(true);
  });

  it('is typing in a frame that was there at mount', async () => {
    const { typingCounts } = await openSession(
      async () => void (await window.addFrame(document.body)),
    );
    expect(await typingCounts()).toBe(true);
  });

  it.each(
    Object.entries({
      'added later': () => window.addFrame(document.body),
      'in another frame': async () =>
        window.addFrame((await window.addFrame(document.body)).contentDocument.body),
      'in a shadow root': () => {
        const root = document.body
          .appendChild(document.createElement('div'))
          .attachShadow({ mode: 'open' });
        return window.addFrame(root.appendChild(document.createElement('div')));
      },
      'that has loaded another page': async () => {
        const frame = await window.addFrame(document.body);
        frame.srcdoc = '<p><textarea></textarea>';
        await new Promise((resolve) => (frame.onload = resolve));
      },
      'that an editor has written over': async () => {
        const { contentDocument } = await window.addFrame(document.body, () => {});
        contentDocument.open();
        contentDocument.write('<textarea></textarea>');
      },
    }),
  )('is typing in a frame %s', async (_, addEditor) => {
    const { page, typingCounts } = await openSession();
    await page.evaluate(`(${addEditor})().then(() => {})`);
    expect(await typingCounts()).toBe(true);
  });

  it.each(
    Object.entries({
      'is written over': () => {
        window.editor.contentDocument.open();
        window.editor.contentDocument.write('<textarea></textarea>');
      },
      'gives way to one in a shadow root': async () => {
        window.editor.remove();
        const host = document.body.appendChild(document.createElement('div'));
        await window.addFrame(host.attachShadow({ mode: 'open' }));
      },
    }),
  )('is still typing, when the frame with the focus %s', async (_, change) => {
    const { page, typingCounts } = await openSession();
    await page.evaluate(async () => void (await window.addFrame(document.body)));
    expect(await typingCounts()).toBe(true);
    await page.evaluate(change);
    expect(await typingCounts()).toBe(true);
  });

  it('is looked for no more once the focus has left a frame', async () => {
    const { page, typingCounts } = await openSession();
    const countTimers = () => page.evaluate(() => window.session.clock.pendingTimers.length);
    const before = await countTimers();
    await page.evaluate(async () => void (await window.addFrame(document.body)));
    await typingCounts();
    await page.mouse.click(700, 400);
    await page.evaluate(() => window.session.clock.elapse(1000));
    expect(await countTimers()).toBe(before);
  });

  it("is only the app's own events, in a frame too", async () => {
    const { page, counts, typingCounts } = await openSession(undefined, { events: ['click'] });
    await page.evaluate(async () => void (await window.addFrame(document.body)));
    expect(await typingCounts()).toBe(false);
    expect(await counts(() => page.click('iframe'))).toBe(true);
  });

  it('is no longer listened for in a frame that is removed, or after unmount', async () => {
    const { page } = await openSession();
    const removals = await page.evaluate(async () => {
      const frames = [await window.addFrame(document.body), await window.addFrame(document.body)];
      const seen = frames.map(({ contentDocument }) => {
        const types = [];
        contentDocument.removeEventListener = (type) => types.push(type);
        return types;
      });
      frames[0].remove();
      await lab.task();
      const afterRemoval = seen.map((types) => types.length);
      lab.render();
      return [afterRemoval, seen.map((types) => types.length)];
    });
    expect(removals).toEqual([
      [1, 0],
      [1, 1],
    ]);
  });

  it('causes no error in a frame that goes to another origin', async () => {
    const other = await listen((_, response) =>
      response.setHeader('Content-Type', 'text/html').end('<p>a'),
    );
    onTestFinished(other.close);
    const { page, counts } = await openSession();
    await page.evaluate(async (url) => {
      (await window.addFrame(document.body, () => {})).src = url;
    }, other.url);
    await eventually(() => page.evaluate(() => window.editor.contentDocument === null)).toBe(true);
    await page.click('iframe');
    expect(await counts(() => page.mouse.click(700, 400))).toBe(true);
    await page.evaluate(() => lab.render());
  });
});
