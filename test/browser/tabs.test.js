/* global lab */
import { describe, expect, inject, it } from 'vitest';
import { eventually, suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome', { throttling: true });

describe('a persisted countdown', () => {
  const start = (page, duration = 60_000) =>
    page.evaluate((duration) => {
      window.completions = [];
      window.timer = lab.createCountdown({
        duration,
        persist: lab.persisted('k'),
        onComplete: (completion) => window.completions.push(completion),
      });
    }, duration);
  const state = (page) =>
    page.evaluate(() => [window.timer.getSnapshot().status, window.timer.getRemaining()]);
  const completions = (page) => page.evaluate(() => window.completions);

  async function openTwo() {
    const pages = [await open(inject('lab')), await open(inject('lab'))];
    await start(pages[0]);
    await eventually(() => pages[1].evaluate(() => localStorage.k)).toBeDefined();
    await start(pages[1]);
    return pages;
  }

  it('pauses, extends and resumes in both of two tabs, and continues after a reload', async () => {
    const [first, second] = await openTwo();
    await first.evaluate(() => {
      window.timer.pause();
      window.timer.extend(42_000 - window.timer.read(null).remaining);
    });
    await eventually(() => state(second)).toEqual(await state(first));
    expect(await second.evaluate(() => window.timer.getSnapshot())).toMatchObject({
      status: 'paused',
      seconds: 42,
    });

    await second.evaluate(() => window.timer.resume());
    await eventually(async () => (await state(first))[0]).toBe('running');
    await first.reload();
    await start(first);
    const endOf = (page) => page.evaluate(() => lab.endOf(window.timer));
    expect((await endOf(first)) - (await endOf(second))).toBeCloseTo(0, -2);
  });

  it('converges when both tabs write at once', async () => {
    const pages = await openTwo();
    await pages[0].evaluate(() => window.timer.pause());
    for (let round = 0; round < 5; round++) {
      // Both tabs aim at one moment. One that misses it writes late, and must converge all the same.
      const at = Date.now() + 200;
      const write = (at, delta) => {
        while (Date.now() < at);
        window.timer.extend(delta);
      };
      await Promise.all(pages.map((page, index) => page.evaluate(write, at, 1000 + index * 700)));
      await eventually(
        async () => new Set((await Promise.all(pages.map(state))).map(String)).size,
      ).toBe(1);
    }
  });

  it('completes once in each tab, and not again after a reload', async () => {
    const pages = await openTwo();
    await pages[0].evaluate(() => window.timer.extend(1500 - window.timer.getRemaining()));
    for (const page of pages) await eventually(() => completions(page)).toHaveLength(1);
    await pages[1].reload();
    await start(pages[1]);
    // This is on the countdown's clock, so a completion that was due comes first.
    await Promise.all(pages.map((page) => page.evaluate(() => lab.delay(1000))));
    expect(await state(pages[1])).toEqual(['completed', 0]);
    expect(await Promise.all(pages.map(completions))).toEqual([[{ wasExpired: false }], []]);
  });

  function fillStorage() {
    for (let size = 1 << 22, key = 0; size;) {
      try {
        localStorage.setItem(key++, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  }

  it.each([
    ['full', '', fillStorage, [/Quota/]],
    ['corrupt', '', () => localStorage.setItem('k', '{"version":1,'), []],
    ['blocked', '?csp=sandbox allow-scripts', () => {}, [/SecurityError/]],
  ])('works when storage is %s', async (_, query, spoil, warnings) => {
    const page = await open(inject('lab') + query);
    await page.evaluate(spoil);
    await start(page, 300);
    await eventually(() => completions(page)).toEqual([{ wasExpired: false }]);
    expect(page.problems.splice(0)).toEqual(
      warnings.map((warning) => expect.stringMatching(warning)),
    );
  });
});

describe.each(['system', 'worker'])('on the %s clock', (name) => {
  /** Hides a page of widgets with minutes to go. Its `endIn` then brings the end of two of them near. */
  async function openHidden() {
    const page = await open(inject('lab'));
    await page.evaluate((name) => {
      const clock = name === 'worker' ? lab.createWorkerClock() : lab.systemClock;
      const longEnd = Date.now() + 600_000;
      const secondsLeft = () => Math.ceil((longEnd - Date.now()) / 1000);
      Object.assign(window, { lateness: [], texts: [] });

      // These are added first, so they read the time before a widget that wakes does.
      let most;
      for (const type of ['visibilitychange', 'resume', 'focus'])
        addEventListener(type, () => (most = secondsLeft()), true);

      const long = lab.h(lab.Countdown, { id: 'long', to: longEnd, clock, format: 's' });
      window.endIn = (ms) => {
        const to = Date.now() + ms;
        const onComplete = () => window.lateness.push(Date.now() - to);
        lab.render(
          long,
          lab.h(lab.CountdownRing, { to, clock, onComplete }),
          lab.h(lab.CountdownSegments, { to, clock, variant: 'flip' }),
        );
        return to;
      };
      window.endIn(300_000);
      const text = document.getElementById('long');
      const note = () =>
        window.texts.push({ shown: +text.textContent, least: secondsLeft(), most });
      new MutationObserver(note).observe(text, { subtree: true, characterData: true });
    }, name);
    await open(inject('lab'));
    await eventually(() => page.evaluate(() => document.visibilityState)).toBe('hidden');
    await page.evaluate(() => (window.texts.length = 0));
    return page;
  }

  async function expectRightOnReturn(page) {
    await page.evaluate(() => {
      window.firstFrame = new Promise((resolve) =>
        document.addEventListener('visibilitychange', () =>
          requestAnimationFrame(() => resolve([...window.texts])),
        ),
      );
    });
    await page.bringToFront();
    const texts = await page.evaluate(() => window.firstFrame);
    expect(texts, 'the paints by the first frame').not.toEqual([]);
    expect(texts[0].shown).toBeGreaterThanOrEqual(texts[0].least);
    expect(texts[0].shown).toBeLessThanOrEqual(texts[0].most);
    await page.evaluate(() => lab.rendered());
    const lateness = await page.evaluate(() => window.lateness);
    expect(lateness).toHaveLength(1);
    expect(lateness[0]).toBeGreaterThanOrEqual(0);
  }

  const tags = name === 'system' ? [] : ['slow'];

  it('a hidden tab paints nothing, completes once, and is right on return', { tags }, async () => {
    const page = await openHidden();
    // The long countdown is on the same clock, so two of its ticks fall before this end.
    await page.evaluate(() => window.endIn(2500));
    await eventually(() => page.evaluate(() => window.lateness)).not.toEqual([]);
    expect(await page.evaluate(() => window.texts)).toEqual([]);
    expect(await page.evaluate(() => document.getAnimations().length)).toBeLessThanOrEqual(2);
    await eventually(() => page.workers().length).toBe(name === 'worker' ? 1 : 0);
    await expectRightOnReturn(page);
  });

  it('a frozen page completes once when it resumes, and is right', { tags: 'slow' }, async () => {
    const page = await openHidden();
    await page.evaluate(() =>
      document.addEventListener('freeze', () => (window.end = window.endIn(1000))),
    );
    const session = await page.createCDPSession();
    await session.send('Page.setWebLifecycleState', { state: 'frozen' });
    // It stays frozen until well after its end.
    await eventually(() => page.evaluate(() => Date.now() - window.end)).toBeGreaterThan(1500);
    await session.send('Page.setWebLifecycleState', { state: 'active' });
    await expectRightOnReturn(page);
    expect((await page.evaluate(() => window.lateness))[0]).toBeGreaterThan(1500);
  });
});

it.each(['before', 'after'])(
  'widgets tick in a pop-out whose opener is hidden, moved there %s mounting',
  async (when) => {
    const page = await open(inject('lab'));
    await page.evaluate(async (when) => {
      const { h, Countdown, CountdownRing, CountdownSegments } = lab;
      const props = { duration: 60_000 };
      const widgets = [
        h(Countdown, { ...props, key: 0 }),
        h(Countdown, { ...props, key: 1 }, ({ seconds }) => seconds),
        h(CountdownSegments, { ...props, key: 2 }),
        h(CountdownRing, { ...props, key: 3 }, () => ''),
      ];
      window.popOut = window.open('');
      window.box = document.createElement('div');
      if (when === 'before') window.popOut.document.body.append(window.box);
      lab.render(lab.createPortal(widgets, window.box));
      window.popOut.document.body.append(window.box);
    }, when);
    const states = () =>
      page.evaluate(() => [document.visibilityState, window.popOut.document.visibilityState]);
    await eventually(states).toEqual(['hidden', 'visible']);

    const read = () =>
      page.evaluate(() => [...window.box.children].map(({ outerHTML }) => outerHTML));
    for (let round = 0; round < 2; round++) {
      const before = await read();
      await eventually(async () =>
        (await read()).filter((html, index) => html === before[index]),
      ).toEqual([]);
    }
    await page.evaluate(() => window.popOut.close());
  },
);

it('the worker clock fires with no help from the timeouts of the page', async () => {
  const page = await open(inject('lab'));
  const result = await page.evaluate(() => {
    window.setTimeout = () => 0;
    return lab.delay(50, () => 'fired', { clock: lab.createWorkerClock() });
  });
  expect(result).toBe('fired');
});

it('the worker clock falls back where a CSP forbids its worker, and says so once', async () => {
  const page = await open(`${inject('lab')}?csp=worker-src 'none'`);
  await page.evaluate(async () => {
    const clock = lab.createWorkerClock();
    for (let count = 0; count < 3; count++) await lab.delay(100, { clock });
  });
  await eventually(() => page.problems.filter((text) => text.startsWith('tminus'))).toEqual([
    expect.stringContaining('worker-src blob:'),
  ]);
  page.problems.length = 0;
});

it('the worker clock names Trusted Types when they are what forbids its worker', async () => {
  const page = await open(`${inject('lab')}?csp=require-trusted-types-for 'script'`);
  await page.evaluate(() => lab.delay(10, { clock: lab.createWorkerClock() }));
  await eventually(() => page.problems.filter((text) => text.startsWith('tminus'))).toEqual([
    expect.stringContaining('Trusted Types'),
  ]);
  page.problems.length = 0;
});

it(
  'work in one tab keeps another from going idle, and both then go idle together',
  { tags: 'slow' },
  async () => {
    const pages = [await open(inject('lab')), await open(inject('lab'))];
    for (const page of pages) {
      await page.evaluate(() => {
        const { now } = Date;
        Object.assign(window, { calls: [], lead: 0, key: {} });
        Date.now = () => now() + window.lead;
        window.note = (name) => () => window.calls.push([name, Date.now()]);
        // The hook hears a key between these two.
        addEventListener('keydown', () => (window.key.earliest = Date.now()), true);
        addEventListener('keydown', () => (window.key.latest = Date.now()));
        function Session() {
          const options = { timeout: 90_000, warnBefore: 30_000, persist: lab.persisted('idle') };
          const [onWarn, onIdle] = ['warn', 'idle'].map(window.note);
          return lab.useIdle({ ...options, onWarn, onIdle }).status;
        }
        lab.render(lab.h(Session));
      });
    }
    const [hidden, shown] = pages;
    const inBoth = (...call) => Promise.all(pages.map((page) => page.evaluate(...call)));
    const expectCalls = (...names) =>
      eventually(() => inBoth(() => window.calls.map(([name]) => name))).toEqual([names, names]);
    // The timeout is too long for a slow key to miss, so the date is moved on as by a sleep.
    const skipTo = (time) =>
      inBoth((lead) => {
        window.lead = lead;
        dispatchEvent(new Event('resume'));
      }, time - Date.now());

    let key = { latest: Date.now() };
    for (let count = 0; count < 5; count++) {
      await skipTo(key.latest + 25_000);
      await shown.keyboard.press('a');
      key = await shown.evaluate(() => window.key);
      const record = await shown.evaluate(() => localStorage.idle);
      await eventually(() => hidden.evaluate(() => localStorage.idle)).toBe(record);
    }
    await expectCalls();

    await skipTo(key.latest + 59_000);
    await expectCalls('warn');
    await skipTo(key.latest + 89_000);
    // However late a tab's timers are, those of one clock come in order.
    await inBoth(
      (time) => void lab.systemClock.setTimer(time - Date.now(), window.note('later')),
      key.latest + 90_250,
    );
    await expectCalls('warn', 'idle', 'later');
    for (const idleAt of await inBoth(() => window.calls[1][1]))
      expect(idleAt - key.earliest).toBeGreaterThan(90_000 - 10);
  },
);

it('a sequence moved in one tab follows in the other, and comes back from a reload', async () => {
  const pages = [await open(inject('lab')), await open(inject('lab'))];
  const create = (page) =>
    page.evaluate(() => {
      const persist = lab.persisted('sequence');
      window.sequence = lab.createSequence({ data: [...'abc'], interval: '1m', persist });
    });
  const stateOf = (page) =>
    page.evaluate(() => [window.sequence.status, window.sequence.step.value]);
  for (const page of pages) await create(page);
  await pages[0].evaluate(() => (window.sequence.start(), window.sequence.next()));
  await eventually(() => stateOf(pages[1])).toEqual(['running', 'b']);
  await pages[1].reload();
  await create(pages[1]);
  expect(await stateOf(pages[1])).toEqual(['running', 'b']);
});
