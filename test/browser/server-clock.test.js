/* global lab */
import { expect, inject, it, onTestFinished } from 'vitest';
import { eventually, sleep, suiteBrowser } from '../support/pages.js';
import { listen } from '../support/serve.js';

const open = suiteBrowser('chrome');
const OFFSET = -300_000;
const serverNow = () => Date.now() + OFFSET;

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
    const clock = (window.clock = lab.createServerClock({ url, timeout: 4000 }));
    await clock.sync();
    return {
      status: clock.status,
      offset: clock.offset,
      uncertainty: clock.uncertainty,
      error: String(clock.error),
    };
  }, server.url);
  page.problems.push(...page.problems.splice(0).filter((text) => !text.includes('status of 503')));
  return { page, ...result, miss: Math.abs(result.offset - OFFSET) };
}

it.each([
  ['a number', prompt],
  ['JSON', (response) => response.end(JSON.stringify({ now: new Date(serverNow()) }))],
])('is within 50 ms on a quiet link, with %s in the body', async (_, reply) => {
  const { miss, uncertainty } = await syncWith(reply);
  expect(miss).toBeLessThanOrEqual(Math.min(50, uncertainty));
});

it.each([
  ['uneven latency', [slow(300, 0), slow(0, 250), slow(120, 10), slow(20, 400)], 250],
  ['a failure, a hang and a quick cached reply', [fail, hang, cached({}), slow(100, 20)], 250],
  ['cached replies that tell their age', [cached({ Age: '30', ...EXPOSED })], 750],
  ['only a Date header', [dateHeader(EXPOSED)], 750],
])('is within its uncertainty with %s', { tags: 'slow' }, async (_, replies, limit) => {
  const { status, miss, uncertainty } = await syncWith(...replies);
  expect(status).toBe('synced');
  expect(miss).toBeLessThanOrEqual(uncertainty);
  expect(uncertainty).toBeLessThan(limit);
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
    const { page } = await syncWith(prompt);
    const end = serverNow() + 60_000;
    await page.evaluate(
      (end, jump) => {
        window.timers = [{ to: end }, { duration: end - window.clock.now() }].map((options) =>
          lab.createCountdown({ ...options, clock: window.clock, onTick() {} }),
        );
        const { now } = Date;
        Date.now = () => now() + jump;
      },
      end,
      jump,
    );
    await eventually(() => page.evaluate(() => window.clock.status)).toBe('synced');
    await sleep(1500);
    const before = serverNow();
    const { left, status, offset } = await page.evaluate(() => ({
      left: window.timers.map((timer) => timer.getRemaining()),
      status: window.clock.status,
      offset: window.clock.offset,
    }));
    expect([status, Math.round((offset - OFFSET + jump) / 1000) + 0]).toEqual(['synced', 0]);
    for (const ms of left) {
      expect(ms).toBeLessThan(end - before + 100);
      expect(ms).toBeGreaterThan(end - serverNow() - 100);
    }
  },
);
