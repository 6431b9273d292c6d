import { delay, type Clock } from '@tminus/hooks';

/** What each request finds: how far the job has got, or `null` for a failure. */
const REPLIES = [0.15, 0.3, null, null, null, 0.65, 0.85, 1];

export interface ExportJob {
  fetchProgress(signal: AbortSignal): Promise<number>;
}

export function startExportJob(clock: Clock): ExportJob {
  let requests = 0;
  return {
    async fetchProgress(signal) {
      await delay(200, { clock, signal });
      const reply = REPLIES[requests++];
      if (reply === null) throw new Error('503 Service Unavailable');
      return reply ?? 1;
    },
  };
}
