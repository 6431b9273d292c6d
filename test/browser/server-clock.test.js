/* global lab */
import { expect, inject, it, onTestFinished } from 'vitest';
import { sleep, suiteBrowser } from '../support/pages.js';
import { listen } from '../support/serve.js';

const open = suiteBrowser('chrome');
const OFFSET = -300_000;
const serverNow = () => Date.now() + OFFSET;

/** These waits are the link's latency, which is the test's input. */
const slow = (out, back) => async (response) => {
  await sleep(out);
  const time = serverNow();
  await sleep(back);
  response.end(String(time));
};
const prompt = slow(0, 0);
const fail = (response) => response.writeHead(503).end();
const hang = () => {};
const cached = (headers) => (response) =>
  response.writeHead(200, headers).end(String(serverNow() - 30_400));
const dateHeader = (headers) => (response) =>
  response.writeHead(200, { Date: new Date(serverNow()).toUTCString(), ...headers }).end('ok');
const EXPOSED = { 'Access-Control-Expose-Headers': 'Date, Age' };

/** Syncs with a server that gives these replies in turn, and then repeats the last. */
async function syncWith(...replies) {
  const server = await listen((_, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*');
    (replies.length > 1 ? replies.shift() : replies[0])(response);
  });
  onTestFinished(server.close);
  const page = await open(inject('lab'));
  const result = await page.evaluate(async (url) => {
    const { fetch } = window;
    const times = [];
    window.fetch = (...request) => (times.push(performance.now()), fetch(...request));
    const clock = (window.clock = lab.createServerClock({ url, timeout: 10_000 }));
    await clock.sync();
    times.push(performance.now());
    return {
      trips: times.slice(1).map((time, index) => time - times[index]),
      status: clock.status,
      offset: clock.offset,
      uncertainty: clock.uncertainty,
      error: String(clock.error),
    };
  }, server.url);
  page.problems.push(...page.problems.splice(0).filter((text) => !text.includes('status of 503')));
  return { page, ...result, miss: Math.abs(result.offset - OFFSET) };
}

/** No clock can be surer than half its best round trip, which a busy machine lengthens. */
const leastDoubt = (trips) => Math.min(...trips) / 2;

it.each([
  ['a number', prompt],
  ['JSON', (response) => response.end(JSON.stringify({ now: new Date(serverNow()) }))],
])('is as near as its round trips allow, with %s in the body', async (_, reply) => {
  const { miss, uncertainty, trips } = await syncWith(reply);
  expect(miss).toBeLessThanOrEqual(uncertainty);
  expect(uncertainty).toBeLessThan(leastDoubt(trips.slice(1)) + 40);
});

// The last figure is how many of the first replies it may be unable to use.
it.each([
  ['uneven latency', [slow(300, 0), slow(0, 250), slow(120, 10), slow(20, 400)], 40, 1],
  ['a failure, a hang and a quick cached reply', [fail, hang, cached({}), slow(100, 20)], 40, 3],
  ['cached replies that tell their age', [cached({ Age: '30', ...EXPOSED })], 740, 1],
  ['only a Date header', [dateHeader(EXPOSED)], 740, 1],
])('is within its uncertainty with %s', { tags: 'slow' }, async (_, replies, limit, unused) => {
  const { status, miss, uncertainty, trips } = await syncWith(...replies);
  expect(status).toBe('synced');
  expect(miss).toBeLessThanOrEqual(uncertainty);
  expect(uncertainty).toBeLessThan(leastDoubt(trips.slice(unused)) + limit);
});

it('says so when CORS hides the Date header', async () => {
  expect(await syncWith(dateHeader())).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('Access-Control-Expose-Headers'),
  });
});

it.each([3_600_000, -3_600_000])(
  'neither ends nor extends a countdown when the device clock moves %i ms',
  { tags: 'slow' },
  async (jump) => {
    const { page, uncertainty: firstDoubt } = await syncWith(prompt);
    const end = serverNow() + 60_000;
    await page.evaluate(
      async (end, jump) => {
        window.timers = [{ to: end }, { duration: end - window.clock.now() }].map((options) =>
          lab.createCountdown({ ...options, clock: window.clock, onTick() {} }),
        );
        let hasSynced = false;
        window.clock.subscribe(() => (hasSynced = window.clock.status === 'synced'));
        const { now } = Date;
        Date.now = () => now() + jump;
        // A tick notices the jump and starts a sync. One more tick follows that.
        await lab.until(() => hasSynced);
        await lab.delay(1000, { clock: window.clock });
      },
      end,
      jump,
    );
    const before = serverNow();
    const { left, status, offset, uncertainty } = await page.evaluate(() => ({
      left: window.timers.map((timer) => timer.getRemaining()),
      status: window.clock.status,
      offset: window.clock.offset,
      uncertainty: window.clock.uncertainty,
    }));
    expect([status, Math.round((offset - OFFSET + jump) / 1000) + 0]).toEqual(['synced', 0]);
    const slack = 90 + Math.max(firstDoubt, uncertainty);
    for (const ms of left) {
      expect(ms).toBeLessThan(end - before + slack);
      expect(ms).toBeGreaterThan(end - serverNow() - slack);
    }
  },
);
