import type { Clock } from '../clock.js';
import { estimateFrom, type Estimate, type Reply, type Sample } from './time-estimate.js';

export interface ReadTime {
  /** @param index Which request of its sync this is. */
  (signal: AbortSignal, index: number): Promise<Reply>;
  /** Called after the last request of a sync. It throws if the replies cannot be trusted. */
  checkSync?(): void;
}

function readWithin(read: ReadTime, index: number, limit: number, base: Clock): Promise<Sample> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const timer = base.setTimer(limit, () => {
      reject(
        new Error(
          `tminus: the request for the server's time timed out after ${Math.round(limit)} ms: on a slow link, give a longer timeout`,
        ),
      );
      controller.abort();
    });
    const sentAt = base.monotonic();
    read(controller.signal, index)
      .then((reply) => resolve({ ...reply, sentAt, receivedAt: base.monotonic() }), reject)
      .finally(timer.cancel);
  });
}

/** Asks for the time several times in turn, and rejects if no request gives one that can be used. */
export async function estimateShift(
  read: ReadTime,
  samples: number,
  timeout: number,
  base: Clock,
  isResync: boolean,
): Promise<Estimate> {
  const taken: Sample[] = [];
  const deadline = base.monotonic() + timeout;
  let failure: unknown;

  for (let count = 0; count < samples && base.monotonic() < deadline; count++) {
    // One request that hangs may take only half the time, unless it is the last.
    const limit = Math.min(
      deadline - base.monotonic(),
      count < samples - 1 ? timeout / 2 : timeout,
    );
    try {
      taken.push(await readWithin(read, count, limit, base));
    } catch (error) {
      failure = error;
    }
  }

  if (!taken.length) throw failure;
  read.checkSync?.();
  return estimateFrom(taken, isResync);
}
