import {
  createCountdown,
  createDeferrer,
  delay,
  periodic,
  takeWhile,
  timeout,
} from '@tminus/hooks/core';

const HELPERS = {
  delay: (ms) => delay(ms),
  timeout: (ms) => timeout(new Promise(() => {}), ms).catch(() => {}),
  async periodic(ms) {
    for await (const count of takeWhile(periodic(ms / 3), (count) => count < 2)) void count;
  },
  countdown: (duration) => new Promise((onComplete) => createCountdown({ duration, onComplete })),
  deferrer: (min) => new Promise((resolve) => createDeferrer({ min }).defer('key', resolve)),
};

export default {
  /** `/delay/300` waits and says for how long. `/delay/300/leave` answers with the wait pending. */
  async fetch({ url }) {
    const [, name, ms, leaves] = new URL(url).pathname.split('/');
    const start = Date.now();
    const waiting = HELPERS[name]?.(Number(ms));
    if (!leaves) await waiting;
    return Response.json(Date.now() - start);
  },
};
