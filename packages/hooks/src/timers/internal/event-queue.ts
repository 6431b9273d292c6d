// The one queue through which timers call an app. Callbacks run in the order of their events,
// after all state is updated, and never inside one another.
import { attempt } from '../../clock/internal/emitter.js';

type Job = () => void;

const queue: Job[] = [];
let phase: 'idle' | 'batching' | 'committing' = 'idle';
let isRunningCommitJob = false;

/** Adds a job, which runs when the present batch ends. */
export const enqueue = (job: Job): void => void queue.push(job);

/** Does some work and then runs the queue. Inside another batch, that is left to the outermost. */
export function batch(work?: Job): void {
  if (phase !== 'idle') return work?.();
  phase = 'batching';
  let next = 0;
  try {
    work?.();
    while (next < queue.length) attempt(queue[next++]!);
  } finally {
    queue.splice(0, next);
    phase = 'idle';
  }
}

/**
 * Does some work in an insertion effect, where React forbids state updates. The jobs that it adds
 * wait for the next batch, or for a microtask if none comes sooner.
 */
export function duringCommit(work: Job): void {
  const before = phase;
  const wasEmpty = !queue.length;
  phase = 'committing';
  try {
    work();
  } finally {
    phase = before;
  }
  if (wasEmpty && queue.length) void Promise.resolve().then(() => batch());
}

/** Runs a job that may update state: at once, unless this is inside `duringCommit`. */
export function afterCommit(job: Job): void {
  if (phase !== 'committing') return job();
  enqueue(() => {
    isRunningCommitJob = true;
    attempt(job);
    isRunningCommitJob = false;
  });
}

/** Whether the present work was caused by a commit, and not by time or by a control. */
export const isAfterCommit = (): boolean => isRunningCommitJob;
