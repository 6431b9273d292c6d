/* global bench */
import { setTimeout as sleep } from 'node:timers/promises';

/** Counts the calls that the host makes into the page. */
function countWakeUps() {
  window.wakeUps = window.frameCallbacks = 0;
  for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
    const native = window[name];
    window[name] = (callback, ...rest) =>
      native(
        (...args) => {
          window.wakeUps++;
          if (name === 'requestAnimationFrame') window.frameCallbacks++;
          callback(...args);
        },
        ...rest,
      );
  }
}

/**
 * The other flip clock changes its cards one by one, and after a slow frame a card can stick until
 * its digit comes round again. So each clock is read at its best of up to 15 seconds.
 */
async function readBetweenFlips(page) {
  const read = () => page.evaluate(() => bench.errors());
  let best = await read();
  for (let tries = 0; tries < 50 && best.some((error) => Math.abs(error) > 2); tries++) {
    await sleep(300);
    best = (await read()).map((error, index) =>
      Math.abs(best[index]) < Math.abs(error) ? best[index] : error,
    );
  }
  return best;
}

/**
 * Doing nothing must not win: what is on screen has to be the time that is left. Where the load is
 * too much for the peers, their lag is reported instead.
 * @returns The most seconds by which a value on screen exceeds the time left.
 */
async function checkScreen(page, library, { kind, count, overloadsPeers }) {
  const errors =
    kind === 'tiles' && !library.startsWith('tminus')
      ? await readBetweenFlips(page)
      : await page.evaluate(() => bench.errors());
  // Ours rounds up and may be 100 ms late, plus a slow frame. Peers round in other ways and drift.
  const [low, high] =
    kind === 'bar'
      ? [-0.2, 0.2]
      : !library.startsWith('tminus')
        ? [-2.5, overloadsPeers ? Infinity : 2.5]
        : kind === 'ring'
          ? [-0.2, 0.6]
          : [-0.05, 1.25];
  const isRight =
    errors.length >= Math.min(count, kind === 'ring' ? 200 : 25) &&
    errors.every((error) => error >= low && error <= high);
  if (!isRight)
    throw new Error(`${library} shows the wrong time, by these seconds: ${[...new Set(errors)]}`);
  return Math.max(...errors);
}

/** How many different pictures the compositor draws while the main thread is blocked for a second. */
async function framesInBlock(page, tab) {
  const frames = [];
  tab.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    frames.push({ data, at: metadata.timestamp * 1000 });
    tab.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await tab.send('Page.startScreencast', { format: 'png', maxWidth: 640 });
  await sleep(300);
  const [start, end] = await page.evaluate(() => bench.block(1000));
  await sleep(300);
  await tab.send('Page.stopScreencast');
  // A frame that was begun before the block may be drawn just inside it.
  const inside = frames.filter(({ at }) => at > start + 100 && at < end);
  return new Set(inside.map(({ data }) => data)).size;
}

/** Runs one library in one scene in a new tab. Rates are for each second. */
export async function measure(browser, url, library, scene) {
  const page = await browser.newPage();
  await page.evaluateOnNewDocument(countWakeUps);
  await page.goto(url);
  await page.evaluate((library) => bench.load(library), library);

  const [tab, system] = await Promise.all([
    page.createCDPSession(),
    browser.target().createCDPSession(),
  ]);
  await tab.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function read() {
    const { metrics } = await tab.send('Performance.getMetrics');
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    const metric = (wanted) => metrics.find(({ name }) => name === wanted).value;
    return {
      at: performance.now(),
      main: metric('TaskDuration') * 1000,
      layouts: metric('LayoutCount'),
      heap: metric('JSHeapUsedSize'),
      processInfo,
    };
  }
  async function readHeap() {
    await tab.send('HeapProfiler.collectGarbage');
    return (await read()).heap;
  }

  const emptyHeap = await readHeap();
  const empty = await read();
  await page.evaluate((scene) => bench.mount(scene), scene);
  const mounted = await read();
  const cover = scene.isHidden && (await browser.newPage());
  await sleep((scene.settle ?? 2) * 1000);
  const state = await page.evaluate(() => document.visibilityState);
  if (state !== (cover ? 'hidden' : 'visible')) throw new Error(`The page is ${state}`);

  if (scene.isTicking) await checkScreen(page, library, scene);
  await page.evaluate(() => (window.wakeUps = window.frameCallbacks = 0));
  const before = await read();
  const frames = scene.isScrolling
    ? await page.evaluate((seconds) => bench.scroll(seconds), scene.seconds)
    : await sleep(scene.seconds * 1000);
  const after = await read();
  const { wakeUps, frameCallbacks, lateness } = await page.evaluate(() => ({
    wakeUps: window.wakeUps,
    frameCallbacks: window.frameCallbacks,
    lateness: bench.lateness,
  }));
  const blockedFrames = scene.isBlocked && (await framesInBlock(page, tab));
  const rerender = scene.rerenders && median(await page.evaluate(() => bench.rerender(60)));
  const behind = scene.isTicking ? await checkScreen(page, library, scene) : undefined;
  if (scene.completes && library.startsWith('tminus') && lateness.length !== scene.count) {
    throw new Error(`${library} completed ${lateness.length} times, not ${scene.count}`);
  }

  const seconds = (after.at - before.at) / 1000;
  const cpuSince = ({ id, cpuTime }) =>
    cpuTime - (before.processInfo.find((other) => other.id === id)?.cpuTime ?? 0);
  const result = {
    main: (after.main - before.main) / seconds,
    all: (1000 * after.processInfo.reduce((sum, info) => sum + cpuSince(info), 0)) / seconds,
    frame: (after.main - before.main) / frames,
    wakeUps: wakeUps / seconds,
    frameCallbacks: frameCallbacks / seconds,
    layouts: (after.layouts - before.layouts) / seconds,
    blockedFrames,
    rerender,
    mount: mounted.main - empty.main,
    heap: ((await readHeap()) - emptyHeap) / 1e6,
    behind,
    completions: lateness.length,
    earliest: Math.min(...lateness),
    lateness: median(lateness),
    latest: Math.max(...lateness),
  };
  await Promise.all([page.close(), cover && cover.close()]);
  return result;
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
