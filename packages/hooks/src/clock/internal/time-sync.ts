import type { Clock } from '../clock.js';
import { bestOf, estimateFrom, type Estimate, type Reading } from './time-sample.js';

export type ReadTime = (signal: AbortSignal) => Promise<Reading>;

function readWithin(read: ReadTime, limit: number, base: Clock): Promise<Estimate> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const timer = base.setTimer(limit, () => {
      reject(
        new Error(
          `tminus: the request for the server's time timed out after ${Math.round(limit)} ms`,
        ),
      );
      controller.abort();
    });
    const sentAt = base.monotonic();
    read(controller.signal)
      .then((reading) => resolve(estimateFrom(reading, sentAt, base.monotonic())), reject)
      .finally(timer.cancel);
  });
}

/** Asks for the time several times in turn, and rejects only if no request succeeds. */
export async function estimateShift(
  read: ReadTime,
  samples: number,
  timeout: number,
  base: Clock,
): Promise<Estimate> {
  const estimates: Estimate[] = [];
  const deadline = base.monotonic() + timeout;
  let failure: unknown;

  for (let count = 0; count < samples && base.monotonic() < deadline; count++) {
    // One request that hangs may take only half the time, unless it is the last.
    const limit = Math.min(
      deadline - base.monotonic(),
      count < samples - 1 ? timeout / 2 : timeout,
    );
    try {
      estimates.push(await readWithin(read, limit, base));
    } catch (error) {
      failure = error;
    }
  }

  const best = bestOf(estimates);
  if (!best) throw failure;
  return best;
}
