import { NOW } from '#test/index.js';
import { describe, expect, it, vi } from 'vitest';
import { createCountdown, createServerClock, delay } from '../core.js';
import { createFakeClock } from '../testing.js';

const HOUR = 3_600_000;

/** The server says 12:00 and the device 12:05. A trip is `[out, back]` in ms, `'fail'` or `'hang'`. */
function setUp(trips = []) {
  const device = createFakeClock({ now: NOW + 300_000 });
  const network = { trips, usual: [0, 0], slept: 0, requests: [] };
  async function fetchTime(signal) {
    network.requests.push(device.elapsed);
    const trip = network.trips.shift() ?? network.usual;
    if (trip === 'fail') throw new Error('offline');
    const options = { clock: device, signal };
    await delay(trip === 'hang' ? HOUR : trip[0], options);
    const time = NOW + device.elapsed + network.slept;
    return delay(trip[1], () => time, options);
  }
  const clock = createServerClock({ fetchTime }, device);
  const onComplete = vi.fn();
  return {
    device,
    network,
    clock,
    onComplete,
    count: (options) => createCountdown({ clock, onComplete, ...options }),
  };
}

it('asks nothing until it is used', async () => {
  const { device, network, clock } = setUp();
  await device.elapseAsync(1000);
  expect([network.requests, clock.status, clock.uncertainty]).toEqual([[], 'idle', Infinity]);
});

it('counts by the server, and does not complete by the device before the first sync', async () => {
  const { device, count, onComplete } = setUp();
  const countdown = count({ to: NOW + 60_000 });
  expect(countdown.getSnapshot()).toMatchObject({ status: 'running', isReady: false });
  await device.elapseAsync(0);
  expect(countdown.getSnapshot()).toMatchObject({ remaining: 60_000, progress: 0 });
  await device.elapseAsync(10_000);
  expect([countdown.getRemaining(), onComplete.mock.calls]).toEqual([50_000, []]);
  await device.elapseAsync(50_000);
  expect(onComplete.mock.calls).toEqual([[{ wasExpired: false }]]);
});

it('keeps a pause that was asked for before the first sync', async () => {
  const { device, count } = setUp();
  const countdown = count({ to: NOW + 60_000 });
  const listener = vi.fn();
  countdown.pause();
  countdown.subscribe(listener);
  await device.elapseAsync(5000);
  expect(listener).toHaveBeenCalledOnce();
  expect(countdown.getSnapshot()).toMatchObject({ status: 'paused', remaining: 60_000 });
});

it('trusts the shortest round trip, through failures and a hang', async () => {
  const { device, clock } = setUp([[400, 0], 'fail', [10, 10], 'hang', [0, 300]]);
  clock.sync();
  await device.flushTimersAsync();
  expect(clock).toMatchObject({ status: 'synced', offset: -300_000, uncertainty: 12 });
});

it.each([{ to: NOW + 1000 }, { duration: 1000 }])(
  'holds %j until the first sync times out',
  async (options) => {
    const { device, network, clock, count, onComplete } = setUp();
    network.usual = 'hang';
    count(options);
    await device.elapseAsync(4999);
    expect(onComplete).not.toHaveBeenCalled();
    await device.elapseAsync(1);
    expect([onComplete.mock.calls.length, clock.status, clock.error.message]).toEqual([
      1,
      'failed',
      expect.stringMatching(/timed out/),
    ]);
  },
);

describe.each([{ to: NOW + 60_000 }, { duration: 60_000 }])('with %j', (options) => {
  async function synced() {
    const context = setUp();
    const countdown = context.count(options);
    await context.device.elapseAsync(10_000);
    return { ...context, countdown };
  }

  it.each([HOUR, -HOUR])(
    'neither ends nor extends when the device clock moves %i ms',
    async (jump) => {
      const { device, network, clock, countdown, onComplete } = await synced();
      network.usual = [20, 20];
      device.setSystemTime(device.now() + jump);
      expect([countdown.getRemaining(), clock.status]).toEqual([50_000, 'syncing']);
      await device.elapseAsync(10_000);
      expect([countdown.getRemaining(), clock.offset, onComplete.mock.calls]).toEqual([
        40_000,
        -300_000 - jump,
        [],
      ]);
    },
  );

  it.each([[[0, 0]], ['fail']])('counts a sleep once the sync (%j) has settled', async (trip) => {
    const { device, network, countdown } = await synced();
    Object.assign(network, { usual: trip, slept: 30_000 });
    device.sleep(30_000);
    await device.elapseAsync(0);
    expect(countdown.getRemaining()).toBe(20_000);
  });
});

it('keeps its offset on failure, and retries with backoff only while it is in use', async () => {
  const { device, network, clock, count } = setUp();
  const countdown = count({ duration: HOUR });
  await device.elapseAsync(0);
  Object.assign(network, { usual: 'fail', requests: [] });
  clock.sync();
  await device.elapseAsync(8000);
  expect([...new Set(network.requests)]).toEqual([0, 1000, 3000, 7000]);
  expect(clock).toMatchObject({ status: 'failed', offset: -300_000 });
  countdown.dispose();
  expect(device.pendingTimers).toEqual([]);
});

it('needs exactly one source of time', () => {
  expect(() => createServerClock({})).toThrow(/exactly one of url and fetchTime/);
});

it.each([
  [NOW / 1000, /looks like seconds/],
  [NOW / 1000 + 0.25, /looks like seconds/],
  [new Date(NOW / 1000), /looks like seconds/],
  [NOW * 1000, /microseconds/],
  ['2030-01-01 12:00:00', /names no time zone/],
  [NOW + 1, /stands still at 2030-01-01T12:00:00.001Z/],
])('fails, and keeps to the device, when fetchTime gives %j', async (time, cause) => {
  const device = createFakeClock({ now: NOW });
  const clock = createServerClock(
    { fetchTime: () => delay(80, () => time, { clock: device }) },
    device,
  );
  clock.sync();
  await device.flushTimersAsync();
  expect([clock.status, clock.now()]).toEqual(['failed', device.now()]);
  expect(clock.error.message).toMatch(cause);
});

it('takes a time near 1970 on a clock that is there too', async () => {
  const clock = createServerClock({ fetchTime: () => 5001 }, createFakeClock({ now: 0 }));
  await clock.sync();
  expect(clock.offset).toBe(5001);
});

describe('over days', () => {
  /** The device's clock, monotonic too, loses 50 parts in a million. */
  function kiosk() {
    const device = createFakeClock({ now: NOW });
    const truth = () => NOW + Math.floor(device.elapsed * (1 + 50e-6));
    const fetchTime = vi.fn(() => delay(20, truth, { clock: device }));
    return { device, truth, fetchTime, clock: createServerClock({ fetchTime }, device) };
  }

  it.each([60_000, null])('keeps a kiosk right, with an interval of %s', async (interval) => {
    const { device, truth, fetchTime, clock } = kiosk();
    const countdown = createCountdown({ clock, to: NOW + 90 * HOUR, interval, onTick() {} });
    await device.elapseAsync(24 * HOUR);
    expect(Math.abs(clock.now() - truth())).toBeLessThan(250);
    expect(fetchTime.mock.calls.length).toBeLessThanOrEqual(125);
    countdown.dispose();
    await device.elapseAsync(1000);
    expect(device.pendingTimers).toEqual([]);
  });

  it('keeps no timer for a user that only listens, and syncs when it is next read', async () => {
    const { device, truth, clock } = kiosk();
    const stop = clock.onWake(() => {});
    await device.flushTimersAsync();
    await device.elapseAsync(24 * HOUR);
    clock.now();
    await device.flushTimersAsync();
    expect(Math.abs(clock.now() - truth())).toBeLessThan(50);
    stop();
  });
});

describe('a sleep', () => {
  it.each([10, 50, 90])('%i ms into a sync of 100 ms is not lost', async (at) => {
    for (const isFirst of [true, false]) {
      const { device, network, clock } = setUp();
      network.usual = [5, 15];
      if (!isFirst) await Promise.all([clock.sync(), device.elapseAsync(1000)]);
      clock.sync();
      await device.elapseAsync(at);
      network.slept = HOUR;
      // Unlike `sleep`, this fires no event, and no timer of the network.
      const now = device.now;
      device.now = () => now() + HOUR;
      await device.elapseAsync(1000);
      expect(clock.status).toBe('synced');
      expect(Math.abs(clock.now() - (NOW + HOUR + device.elapsed))).toBeLessThan(20);
    }
  });

  it('still counts after the clock has been set back by as much', async () => {
    const { device, network, count } = setUp();
    const countdown = count({ duration: 3 * HOUR });
    for (const jump of [0, -HOUR, -HOUR]) {
      device.setSystemTime(device.now() + jump);
      await device.elapseAsync(0);
    }
    network.slept = HOUR;
    device.sleep(HOUR);
    await device.elapseAsync(0);
    expect(countdown.getRemaining()).toBe(2 * HOUR);
    countdown.dispose();
  });
});

describe('makes no storm', () => {
  async function syncsInAMinute(disturb) {
    const context = setUp();
    const countdown = context.count({ duration: HOUR, onTick() {} });
    for (let second = 0; second < 59; second++) {
      await context.device.elapseAsync(1000);
      disturb(context.device);
    }
    countdown.dispose();
    return context.network.requests.length / 5;
  }

  it.each([
    ['under a Date that stands still', (device) => (device.now = () => NOW), 2],
    ['of wakes', (device) => device.sleep(0), 7],
    ['of jumps forward', (device) => device.setSystemTime(device.now() + 1000), 9],
  ])('%s', async (_, disturb, syncs) => {
    expect(await syncsInAMinute(disturb)).toBe(syncs);
  });

  it('and still makes the sync that it put off', async () => {
    const { device, network, clock, count } = setUp();
    const countdown = count({ duration: 24 * HOUR });
    for (let sleeps = 0; sleeps < 12; sleeps++) {
      await device.elapseAsync(100);
      network.slept += HOUR;
      device.sleep(HOUR);
    }
    await device.elapseAsync(60_000);
    expect(countdown.getRemaining()).toBe(12 * HOUR - device.elapsed);
    expect(clock.status).toBe('synced');
    countdown.dispose();
  });
});
