import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { eventually, suiteBrowser } from '../support/pages.js';
import { INSTALL, quoted, run, scratchCopy, startServer, tarballs } from '../support/projects.js';

const open = suiteBrowser('chrome');
const app = scratchCopy('test/apps/next');
const SERVER = { TZ: 'Asia/Tokyo', LC_ALL: 'ja_JP.UTF-8' };

beforeAll(async () => {
  await run(`${INSTALL} ${quoted(tarballs())}`, app);
  await run('npx next build', app, SERVER);
});

// Only the development build of React reports attributes that differ.
it.each(['start', 'dev'])(
  'hydrates cleanly under next %s in another time zone and locale, and keeps updating',
  async (mode) => {
    const url = await startServer(
      (port) => `npx next ${mode} -H 127.0.0.1 -p ${port}`,
      app,
      SERVER,
    );
    const text = (page, id) => page.$eval(id, (element) => element.textContent);

    const served = await open(url, (page) => page.setJavaScriptEnabled(false));
    expect(
      await Promise.all(
        ['#core', '#cron', '#end', '#known', '#local', '#ring', '#parts'].map((id) =>
          text(served, id),
        ),
      ),
    ).toEqual([
      '1 minute, 5 seconds 2090-01-31T00:00:00.000Z',
      '2090-01-01T09:00:00.000Z',
      '--:--',
      '1 минута 5 секунд',
      '--:--',
      '01:00',
      '60 seconds',
    ]);

    const page = await open(url, async (page) => {
      await page.emulateTimezone('America/Los_Angeles');
      await (
        await page.createCDPSession()
      ).send('Emulation.setLocaleOverride', { locale: 'ar-EG' });
    });
    await eventually(() => text(page, '#end')).toMatch(/^\d+d \d\d:\d\d:\d\d$/);
    await eventually(() => text(page, '#light')).toMatch(/^\d+d \d\d:\d\d:\d\d$/);
    await eventually(() => text(page, '#ring')).toMatch(/^00:5\d$/);
    await eventually(() => text(page, '#parts')).toMatch(/^[1-5]\d seconds$/);

    const values = () =>
      page.$$eval('#compiled li', (items) => items.map((item) => item.textContent));
    const before = await values();
    expect(before).toHaveLength(8);
    await eventually(async () =>
      (await values()).filter((value, index) => value === before[index]),
    ).toEqual([]);
  },
);

describe('the timers of a page that has been left', () => {
  /** Leaves the page of timers, and lets them all run out while Next keeps it hidden. */
  async function leaveTimers() {
    const url = await startServer((port) => `npx next start -H 127.0.0.1 -p ${port}`, app);
    const page = await open(new URL('/visit/timers', url).href);
    async function go(name) {
      await page.click(`nav a[href$=${name}]`);
      await page.waitForSelector(`#${name}`, { visible: true });
    }
    await page.waitForFunction(() => window.calls);
    await go('one');
    await page.waitForSelector('#timers', { hidden: true });
    expect(await page.$('#timers')).not.toBeNull();
    await page.evaluate(() => window.clock.sleep('1h'));
    return {
      page,
      go,
      calls: () => page.evaluate(() => (window.clock.elapse(0), window.calls.toSorted())),
    };
  }

  it('never call back once it is removed', async () => {
    const { page, go, calls } = await leaveTimers();
    for (const name of ['two', 'three']) await go(name);
    await eventually(() => page.$('#timers')).toBeNull();
    await go('one');
    expect(await calls()).toEqual([]);
  });

  it('each call back once on return', async () => {
    const { go, calls } = await leaveTimers();
    expect(await calls()).toEqual([]);
    await go('timers');
    await eventually(calls).toEqual(['countdown', 'idle', 'sequence', 'timeLeft', 'timeout']);
  });
});

it('was really compiled by the React Compiler', () => {
  const folder = join(app, '.next/static/chunks');
  const chunks = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
  const code = chunks
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .find((code) => /id:["`]compiled["`]/.test(code));
  expect(code).toMatch(/\[\d+\]!==\w+\.remaining/);
});
