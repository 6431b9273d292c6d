import { NOW } from '#test/index.js';
import { describe, expect, it, vi } from 'vitest';
import { createServerClock } from '../../core.js';
import { createFakeClock } from '../../testing.js';

const HOUR = 3_600_000;
const TRUTH = NOW + 800;
const httpDate = (time) => new Date(time).toUTCString();

/** Syncs a visitor in Tokyo with a server whose clock is right. */
async function sync(reply, deviceError = 300_000) {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  vi.stubGlobal('fetch', async (url) => {
    const { body = '', ...headers } = reply(url);
    return new Response(body, { headers: { Date: httpDate(TRUTH), ...headers } });
  });
  const clock = createServerClock({ url: '/time' }, createFakeClock({ now: TRUTH + deviceError }));
  await clock.sync();
  const error = Math.abs(clock.now() - TRUTH);
  expect(clock.status).toBe('synced');
  expect(error).toBeLessThanOrEqual(clock.uncertainty);
  return error;
}

describe.each([0, 300_000, -300_000])('on a device that is %i ms off', (deviceError) => {
  it.each([
    ['a current Date with an Age', { Age: '3600' }],
    ['an old Date with an Age', { Age: '3600', Date: httpDate(TRUTH - HOUR) }],
    ['an old body with an Age', { Age: '3600', body: String(TRUTH - HOUR) }],
    ['a list of Ages', { Age: '3600, 3600', body: String(TRUTH - HOUR) }],
    ['an asctime Date', { Date: 'Tue Jan  1 12:00:00 2030' }],
    ['a Date with a short year', { Date: 'Tuesday, 01-Jan-30 12:00:00 GMT' }],
    ['a good body beside a bad Date', { Date: 'soon', body: String(TRUTH) }],
    ['a fixed timestamp', { body: '{"timestamp":"2029-01-12T08:00:00Z"}' }],
    ['a body with no zone', { body: '{"now":"2030-01-01T12:00:00.800456"}' }],
    ['a body in microseconds', { body: `{"timestamp":${TRUTH * 1000}}` }],
    ['a body in seconds', { body: `{"time":${NOW / 1000}}` }],
    ['a body in whole seconds', { body: '2030-01-01T12:00:00Z' }],
    ['a body in seconds times 1000', { body: String(NOW) }],
  ])('%s is right to 2 s, and within its uncertainty', async (_, reply) => {
    expect(await sync(() => reply, deviceError)).toBeLessThan(2000);
  });
});

it.each([String(TRUTH), '{"serverTime":"2030-01-01T21:00:00.800+09:00"}'])(
  'takes %s exactly',
  async (body) => {
    expect(await sync(() => ({ body }))).toBe(0);
  },
);

it('gets past the cache when the device is too wrong to tell which Date it has', async () => {
  expect(await sync((url) => (url === '/time' ? { Age: '3600' } : {}), 2 * HOUR)).toBeLessThan(
    1000,
  );
});

it('owns up to the whole Age when it cannot', async () => {
  expect(await sync(() => ({ Age: '3600' }), 2 * HOUR)).toBeGreaterThan(2000);
});

it.each([1, 5])(
  'makes do without the query where that is refused, in %i samples',
  async (samples) => {
    vi.stubGlobal(
      'fetch',
      async (url) => new Response(TRUTH, { status: url === '/t' ? 200 : 403 }),
    );
    const clock = createServerClock({ url: '/t', samples }, createFakeClock({ now: NOW - HOUR }));
    await clock.sync();
    expect([clock.status, clock.now()]).toEqual(['synced', TRUTH]);
  },
);

describe('with 10 ms to each reply', () => {
  function setUp() {
    const device = createFakeClock({ now: TRUTH + HOUR });
    const server = { truth: () => TRUTH + device.elapsed, count: 0 };
    vi.stubGlobal('fetch', async () => {
      device.elapse(10);
      const { body, ...headers } = server.reply(server.count++);
      return new Response(String(body), { headers });
    });
    return { server, clock: createServerClock({ url: '/time' }, device) };
  }

  it('does not take the build times of two machines for a clock', async () => {
    const { server, clock } = setUp();
    server.reply = (count) => ({ body: NOW - HOUR + 1 + (count % 2) * 12, Date: httpDate(TRUTH) });
    await clock.sync();
    expect(Math.abs(clock.now() - server.truth())).toBeLessThan(1000);
  });

  it('claims nothing when every cache ignores the query', async () => {
    const { server, clock } = setUp();
    server.reply = (count) => ({ body: TRUTH - [20, 25, 10, 15, 30][count] * 1000 });
    await clock.sync();
    expect(clock.uncertainty).toBe(Infinity);
  });

  it('keeps a good offset when a later sync meets a time that stands still', async () => {
    const { server, clock } = setUp();
    server.reply = () => ({ body: server.truth() });
    await clock.sync();
    server.reply = () => ({ body: TRUTH - 30_000 });
    await clock.sync();
    expect(clock.status).toBe('failed');
    expect(Math.abs(clock.now() - server.truth())).toBeLessThanOrEqual(clock.uncertainty);
  });
});

it('takes a fresh reply exactly, though a CDN has put an Age of 0 on it', async () => {
  expect(await sync(() => ({ body: String(TRUTH), Age: '0' }))).toBe(0);
});

describe.each([1, 2, 5])(
  'when the request past the caches gets no answer, in %i samples',
  (samples) => {
    function setUp(copyOf, fail = () => Promise.reject(new TypeError('Failed to fetch'))) {
      const device = createFakeClock({ now: TRUTH });
      vi.stubGlobal('fetch', async (url) =>
        url === '/t' ? new Response('', { headers: { Date: httpDate(copyOf(device)) } }) : fail(),
      );
      return { device, clock: createServerClock({ url: '/t', samples }, device) };
    }

    it.each([undefined, () => new Response('Offline', { status: 503 })])(
      "does not take a service worker's old copy for the time",
      async (fail) => {
        const { device, clock } = setUp(() => TRUTH - 3 * HOUR, fail);
        for (let count = 0; count < 2; count++) {
          await clock.sync();
          expect([clock.status, clock.now()]).toEqual(['failed', device.now()]);
          device.elapse(2000);
        }
      },
    );

    it('takes a time that has moved by the next sync', async () => {
      const { device, clock } = setUp((device) => device.now() + HOUR);
      await clock.sync();
      await device.elapseAsync(2000);
      await clock.sync();
      expect([clock.status, Math.round(clock.offset / 10_000)]).toEqual(['synced', 360]);
    });
  },
);
