import { delay, useClock, type Clock } from '@tminus/hooks';
import { useState } from 'react';
import { createStore } from '../site/store.js';
import { jitter } from './jitter.js';

const LENGTH = 20_000;
const GRACE = 5000;

interface Stored {
  id: number;
  endsAt: number;
  timesSent: number;
}

export interface Attempt {
  id: number;
  left: number;
  submissions: number;
  /** Whether the time to amend it is over too. */
  isClosed: boolean;
}

export interface ExamServer {
  begin(): void;
  /** The latest attempt, or `null` before the first. */
  fetchAttempt(signal: AbortSignal): Promise<Attempt | null>;
  /** It fails while the browser is offline. */
  submit(id: number): Promise<void>;
}

/** A server outlives a reload. */
const database = createStore<Stored | null>('tminus-demo-exam-server', null, (stored) =>
  [stored?.id, stored?.endsAt, stored?.timesSent].every(Number.isFinite),
);

export const forgetAttempt = (): void => database.set(null);

function createExamServer(clock: Clock): ExamServer {
  return {
    begin() {
      const id = (database.get()?.id ?? 0) + 1;
      database.set({ id, endsAt: clock.now() + LENGTH, timesSent: 0 });
    },
    async fetchAttempt(signal) {
      await delay(0, { clock, signal });
      const stored = database.get();
      if (!stored) return null;
      const { id, endsAt, timesSent } = stored;
      // However often an attempt is sent, it is one submission.
      const submissions = Math.min(timesSent, 1);
      const left = endsAt - clock.now();
      return { id, left: left + jitter(), submissions, isClosed: left <= -GRACE };
    },
    async submit(id) {
      await delay(0, { clock });
      if (!navigator.onLine) throw new Error('The exam could not be sent');
      const stored = database.get();
      if (stored?.id === id) database.set({ ...stored, timesSent: stored.timesSent + 1 });
    },
  };
}

export function useExamServer(): ExamServer {
  const clock = useClock();
  return useState(() => createExamServer(clock))[0];
}
