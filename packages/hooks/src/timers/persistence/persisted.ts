import { badValue } from '../../time/internal/bad-value.js';
import { linkActivity } from './activity-link.js';
import { linkCountdown } from './countdown-link.js';
import { createLink } from './link.js';
import { clearRecord, createRecordStore, type StorageLike } from './record-store.js';
import { sequenceCodec } from './sequence-codec.js';
import { stopwatchCodec } from './stopwatch-codec.js';
import type { Persistence } from '../internal/link.js';

export interface PersistedOptions {
  /**
   * Where the record is kept. Only `localStorage` is shared between tabs.
   * @default localStorage
   */
  storage?: StorageLike | undefined;
}

/**
 * The `persist` option of a timer: its state survives a reload and follows other
 * tabs. It may be called during a render, since two with the same key count as the same.
 */
export function persisted(key: string, options?: PersistedOptions): Persistence {
  const storage = options?.storage;
  if (typeof key !== 'string' || !key) throw badValue('key', key, 'name the timer with some text');
  return {
    key,
    clear: () => clearRecord(key, storage),
    linkCountdown: (getOptions, clock) =>
      linkCountdown(createRecordStore(key, storage), getOptions, clock),
    linkStopwatch: (setting, clock) =>
      createLink(createRecordStore(key, storage), stopwatchCodec(setting, clock), clock),
    linkActivity: (clock) => linkActivity(createRecordStore(key, storage), clock),
    linkSequence: (getIdentity, clock) =>
      createLink(createRecordStore(key, storage), sequenceCodec(getIdentity, clock), clock),
  };
}
