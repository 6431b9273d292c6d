import type { Clock } from '../../clock/clock.js';
import type { SequenceIdentity, StoredSequence } from '../internal/link.js';
import type { SequenceStatus } from '../sequence/types.js';
import { isNumber, type Codec } from './link.js';

const STATUSES: unknown[] = ['idle', 'running', 'paused', 'stopped', 'finished'];

const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

/** FNV-1a, so that a long list need not be stored to be known again. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

export function sequenceCodec(
  getIdentity: () => SequenceIdentity,
  clock: Clock,
): Codec<StoredSequence> {
  let hashed = { shape: '', hash: 0 };

  function identify(): { source: number; runId: unknown } {
    const { shape, runId } = getIdentity();
    if (shape !== hashed.shape) hashed = { shape, hash: hashOf(shape) };
    return { source: hashed.hash, runId };
  }

  return {
    encode: ({ run: { end, ...run } }) => ({
      kind: 'sequence',
      ...identify(),
      ...run,
      endsAt: end === undefined ? null : clock.now() + end - clock.steady(),
      isUntimed: (run.status === 'running' && end === undefined) || undefined,
    }),

    hasStarted: ({ run }) => run.status === 'running',

    decode(record) {
      const { source, runId } = identify();
      const isSameRun = record.runId === runId && (runId !== undefined || record.source === source);
      if (record.kind !== 'sequence' || !isSameRun) return;

      const { status, pass, index, length, duration, remaining, endsAt, interval } = record;
      if (!STATUSES.includes(status) || !isCount(pass) || !isCount(index)) return;
      if (!isNumber(length) || !isNumber(duration) || !isNumber(remaining)) return;
      if (status === 'running' && !isNumber(endsAt) && record.isUntimed !== true) return;
      // A clock that was set back cannot give a step more than it had.
      const left = isNumber(endsAt) ? Math.min(remaining, endsAt - clock.now()) : remaining;
      return {
        run: {
          status: status as SequenceStatus,
          isHeld: status === 'paused' && record.isHeld === true,
          pass,
          index,
          length,
          duration,
          remaining: left,
          end: status === 'running' && isNumber(endsAt) ? clock.steady() + left : undefined,
          interval: isNumber(interval) && interval > 0 ? interval : undefined,
          changeId: Number(record.changeId),
        },
      };
    },
  };
}
