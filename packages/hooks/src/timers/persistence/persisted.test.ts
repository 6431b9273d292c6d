import { logged, memoryStorage, NOW } from '#test/index.js';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createCountdown, createServerClock, createStopwatch, persisted } from '../../core.js';
import { createFakeClock } from '../../testing.js';
import VERSION_1 from './fixtures/version-1.json';

let storage;
beforeEach(() => void (storage = memoryStorage()));

/** A page that is opened `at` milliseconds after the first. */
function open(at, options = { duration: 60_000 }, clock = createFakeClock({ now: NOW + at })) {
  const onComplete = vi.fn();
  const countdown = createCountdown({
    clock,
    onComplete,
    persist: persisted('k', { storage }),
    ...options,
  });
  return { clock, countdown, onComplete };
}

/** Uses a page and then closes it. */
function visit(at, options, action = () => {}) {
  const page = open(at, options);
  page.clock.elapse(0);
  action(page);
  const { status, remaining } = page.countdown.getSnapshot();
  page.countdown.dispose();
  return { status, remaining, completions: page.onComplete.mock.calls.flat() };
}

describe('a reload', () => {
  it.each([
    [false, 30_000],
    [true, 40_000],
  ])('20 s in and back 10 s later, paused: %s, has %i ms left', (isPaused, remaining) => {
    visit(0, undefined, ({ clock, countdown }) => {
      clock.elapse(20_000);
      if (isPaused) countdown.pause();
    });
    expect(visit(30_000).remaining).toBe(remaining);
  });

  it('after the end completes once, and not again', () => {
    visit(0);
    expect(visit(90_000)).toEqual({
      status: 'completed',
      remaining: 0,
      completions: [{ wasExpired: true }],
    });
    expect(visit(95_000)).toEqual({ status: 'completed', remaining: 0, completions: [] });
  });

  it('with the clock set back does not add to a duration', () => {
    visit(0);
    expect(visit(-3_600_000).remaining).toBe(60_000);
  });

  it('with another duration starts anew', () => {
    visit(0);
    expect(visit(10_000, { duration: 5000 }).remaining).toBe(5000);
  });

  it('leaves the record alone while `to` is loading', () => {
    visit(0, { to: NOW + 60_000 }, ({ countdown }) => countdown.extend(5000));
    visit(1000, { to: null });
    expect(visit(2000, { to: new Date(NOW + 60_000) }).remaining).toBe(63_000);
  });

  it('restores a run that only restart gave a length', () => {
    visit(0, {}, ({ countdown }) => countdown.restart(30_000));
    expect(visit(10_000, {}).remaining).toBe(20_000);
  });

  it('on a server clock stores and restores by server time', async () => {
    const left = [];
    for (const [at, deviceError] of [
      [0, 300_000],
      [20_000, -300_000],
    ]) {
      const device = createFakeClock({ now: NOW + at + deviceError });
      const { countdown } = open(
        at,
        undefined,
        createServerClock({ fetchTime: () => NOW + at }, device),
      );
      await device.elapseAsync(0);
      left.push(countdown.getRemaining());
      countdown.dispose();
    }
    expect(left).toEqual([60_000, 40_000]);
  });
});

it.each([0, 5000])('resets to the length at the start after a reload, extended by %i', (extra) => {
  visit(0, { to: NOW + 60_000 }, ({ countdown }) => countdown.extend(extra));
  const { remaining } = visit(50_000, { to: NOW + 60_000 }, ({ countdown }) => countdown.reset());
  expect(remaining).toBe(60_000);
});

describe('a reload on a server clock', () => {
  async function reload(at, options, beforeSync = () => {}) {
    const device = createFakeClock({ now: NOW + at });
    const page = open(at, options, createServerClock({ fetchTime: () => NOW + at }, device));
    onTestFinished(page.countdown.dispose);
    beforeSync(page.countdown);
    await device.elapseAsync(0);
    return page;
  }

  it('restarts for the duration given beside the end', async () => {
    const options = { to: NOW + 600_000, duration: 600_000 };
    visit(0, options);
    const { countdown, onComplete } = await reload(10_000, options);
    countdown.restart();
    expect([countdown.getRemaining(), onComplete.mock.calls]).toEqual([600_000, []]);
  });

  it.each([{ duration: 60_000 }, { to: NOW + 61_000 }])(
    'keeps a start from before the sync, with %j',
    async (setting) => {
      const options = { ...setting, autoStart: false };
      visit(0, options);
      const { countdown } = await reload(1000, options, ({ start }) => start());
      expect(countdown.getSnapshot()).toMatchObject({ status: 'running', remaining: 60_000 });
      expect(JSON.parse(storage.entries.k).status).toBe('running');
    },
  );

  it('keeps the stored run when a control changed nothing', async () => {
    visit(0);
    const { countdown } = await reload(20_000, undefined, ({ start }) => start());
    expect(countdown.getRemaining()).toBe(40_000);
  });

  it('keeps an extension from before the sync', async () => {
    const { countdown } = await reload(0, { to: NOW + 60_000 }, ({ extend }) => extend(5000));
    expect(countdown.getRemaining()).toBe(65_000);
  });

  it('knows that a duration ended while the page was closed', async () => {
    visit(0);
    expect((await reload(90_000)).onComplete.mock.calls).toEqual([[{ wasExpired: true }]]);
  });

  it("keeps a stopwatch's start from before the sync", async () => {
    const persist = persisted('k', { storage });
    const device = createFakeClock({ now: NOW });
    createStopwatch({ clock: device, persist }).dispose();
    const stopwatch = createStopwatch({
      clock: createServerClock({ fetchTime: () => NOW }, device),
      persist,
    });
    stopwatch.start();
    await device.elapseAsync(2000);
    expect(stopwatch.getSnapshot()).toMatchObject({ status: 'running', elapsed: 2000 });
    stopwatch.dispose();
  });
});

it('writes on each change of state, and never on a tick', () => {
  visit(0, undefined, ({ clock, countdown }) => {
    const stop = countdown.subscribe(() => {});
    clock.elapse(30_000);
    clock.sleep(1000);
    expect(storage.writes).toBe(1);
    countdown.pause();
    countdown.pause();
    stop();
  });
  expect(storage.writes).toBe(2);
});

describe('a run that nobody has touched is not stored,', () => {
  it.each([{ autoStart: false }, { paused: true }])('so %j holds for one visit alone', (first) => {
    visit(0, { duration: 60_000, ...first });
    expect([storage.writes, visit(5000).status]).toEqual([0, 'running']);
  });

  it.each([createCountdown, createStopwatch])('even if %o is reset', (create) => {
    const persist = persisted('k', { storage });
    const timer = create({ duration: 60_000, autoStart: false, persist });
    timer.reset();
    timer.dispose();
    expect(storage.writes).toBe(0);
  });

  it('but one that was extended is', () => {
    const options = { duration: 60_000, autoStart: false };
    visit(0, options, ({ countdown }) => countdown.extend(5000));
    expect(visit(5000, options)).toMatchObject({ status: 'idle', remaining: 65_000 });
  });
});

describe('clear', () => {
  const clear = () => persisted('k', { storage }).clear();

  it('lets a quiz that was submitted with reset be taken again', () => {
    visit(0, undefined, ({ countdown }) => {
      countdown.reset();
      clear();
    });
    expect(visit(5000)).toMatchObject({ status: 'running', remaining: 60_000 });
  });

  it('removes the key, and a running timer stores again only at its next change', () => {
    storage.removeItem = (key) => delete storage.entries[key];
    visit(0, undefined, ({ clock, countdown }) => {
      clear();
      clock.sleep(5000);
      expect(storage.entries).toEqual({});
      countdown.pause();
    });
    expect(visit(9000)).toMatchObject({ status: 'paused', remaining: 55_000 });
  });

  it('leaves the key to a new timer, which one that is still open then follows', () => {
    visit(0, undefined, ({ clock, countdown }) => {
      clock.elapse(20_000);
      countdown.pause();
      clear();
      expect(visit(20_000)).toMatchObject({ status: 'running', remaining: 60_000 });
      expect(countdown.getSnapshot()).toMatchObject({ status: 'running', remaining: 60_000 });
    });
  });

  it('warns when storage refuses', () => {
    storage.setItem = () => expect.fail('refused');
    clear();
    expect(logged('warn')).toEqual([expect.stringMatching(/"k" could not be cleared.*refused/)]);
  });
});

describe('two timers on one key', () => {
  function openBoth() {
    const first = open(0);
    const pages = [first, open(0, undefined, first.clock)];
    return {
      clock: first.clock,
      pages,
      close: () => pages.forEach(({ countdown }) => countdown.dispose()),
    };
  }

  it('follow each other, and each completes once', () => {
    const { clock, pages, close } = openBoth();
    clock.elapse(18_000);
    pages[0].countdown.pause();
    expect(pages[1].countdown.getSnapshot()).toMatchObject({ status: 'paused', remaining: 42_000 });
    pages[1].countdown.resume();
    clock.flushTimers();
    expect(pages.map(({ onComplete }) => onComplete.mock.calls.length)).toEqual([1, 1]);
    close();
  });

  it('both begin one new run when each restarts on completion', () => {
    const { clock, pages, close } = openBoth();
    for (const { countdown, onComplete } of pages)
      onComplete.mockImplementation(() => countdown.restart());
    clock.elapse(70_000);
    expect(
      pages.map(({ countdown, onComplete }) => [
        countdown.getRemaining(),
        onComplete.mock.calls.length,
      ]),
    ).toEqual([
      [50_000, 1],
      [50_000, 1],
    ]);
    close();
  });
});

it('does not complete a run that another tab paused while this one was frozen', () => {
  const result = visit(0, { to: NOW + 60_000 }, ({ clock }) => {
    storage.entries.k = JSON.stringify(VERSION_1.paused);
    clock.sleep(100_000);
  });
  expect(result).toEqual({ status: 'paused', remaining: 42_000, completions: [] });
});

it('puts its state back when a tab that was behind writes over it', () => {
  visit(0, undefined, ({ clock, countdown }) => {
    const stale = storage.entries.k;
    countdown.pause();
    storage.entries.k = stale;
    clock.sleep(0);
  });
  expect(JSON.parse(storage.entries.k).status).toBe('paused');
});

describe('bad storage leaves a working timer', () => {
  const runs = () => visit(0, undefined, ({ clock }) => clock.elapse(60_000)).completions;
  const damaged = (change) => JSON.stringify({ ...VERSION_1.running, ...change });

  it.each([
    '{',
    'null',
    '7',
    '[]',
    damaged({ remaining: 'x' }),
    damaged({ endsAt: null }),
    damaged({ status: 'x' }),
    damaged({ setting: null }),
  ])('when it holds %s', (text) => {
    storage.entries.k = text;
    expect(runs()).toEqual([{ wasExpired: false }]);
  });

  it.each(['getItem', 'setItem'])('when %s throws, and says so once', (method) => {
    storage[method] = () => expect.fail('refused');
    expect([runs().length, logged('warn')]).toEqual([1, [expect.stringContaining('refused')]]);
  });

  it('when the record is of a newer version, which is not overwritten', () => {
    storage.entries.k = '{"version":2}';
    expect([runs().length, storage.entries.k, logged('warn').length]).toEqual([
      1,
      '{"version":2}',
      1,
    ]);
  });
});

describe('version 1', () => {
  it('is what is written', () => {
    visit(0);
    expect(JSON.parse(storage.entries.k)).toEqual(VERSION_1.running);
  });

  it.each([
    ['running', { duration: 60_000 }, { status: 'running', remaining: 50_000 }],
    ['paused', { to: NOW + 60_000 }, { status: 'paused', remaining: 42_000 }],
  ])('opens for a %s countdown', (name, options, expected) => {
    storage.entries.k = JSON.stringify(VERSION_1[name]);
    expect(visit(10_000, options)).toMatchObject(expected);
  });

  it('is written and opened by a stopwatch, laps included', () => {
    const stopwatchOn = (clock) =>
      createStopwatch({ clock, autoStart: true, persist: persisted('k', { storage }) });
    const clock = createFakeClock({ now: NOW });
    const first = stopwatchOn(clock);
    clock.elapse(5000);
    first.lap();
    first.dispose();
    expect(JSON.parse(storage.entries.k)).toEqual({ ...VERSION_1.stopwatch, offset: 0 });

    storage.entries.k = JSON.stringify(VERSION_1.stopwatch);
    const second = stopwatchOn(createFakeClock({ now: NOW + 9000 }));
    expect(second.getSnapshot()).toMatchObject({ elapsed: 9000, laps: VERSION_1.stopwatch.laps });
    second.dispose();
  });
});

it.each([false, true])(
  'an old run ends without undoing a newer one, corrected: %s',
  (isCorrected) => {
    const { clock, countdown, onComplete } = open(0, { runId: 'old', duration: 5000 });
    clock.elapse(1000);
    if (isCorrected) countdown.setRemaining(3000);
    open(0, { runId: 'new', duration: 60_000 }, clock);
    clock.elapse(10_000);
    expect(onComplete).toHaveBeenCalledOnce();
    expect(JSON.parse(storage.getItem('k'))).toMatchObject({ runId: 'new', status: 'running' });
  },
);

it('takes options of null as none', () => {
  expect(persisted('a', null).key).toBe('a');
});
