import type { Unsubscribe } from '../../clock/clock.js';
import { emit, listen, type Listeners } from '../../clock/internal/emitter.js';
import { onPageEvents } from '../../clock/internal/page.js';

export type StorageLike = Pick<Storage, 'getItem' | 'setItem'>;

export const FORMAT_VERSION = 1;

/** The fields that every record has. The others depend on its `kind`. */
export interface StoredRecord extends Record<string, unknown> {
  version: number;
  /** Goes up with each write, so that a tab that fell behind cannot undo a later change. */
  revision: number;
}

export interface RecordStore {
  /** The record, if somebody else has written it since this store last looked. */
  readNew(): StoredRecord | undefined;
  /** Writes a record, unless storage refuses or holds one of a newer format. */
  write(fields: object, revision: number): void;
  subscribe(listener: () => void): Unsubscribe;
}

/** Storage events reach only other pages, so timers within one tell each other here. */
const localWrites: Listeners<{ key: string; writer: RecordStore }> = /* @__PURE__ */ new Set();

function parse(text: string | null): Partial<StoredRecord> {
  try {
    return Object(JSON.parse(text ?? '')) as Partial<StoredRecord>;
  } catch {
    return {};
  }
}

/** One key of a storage that may be full, blocked or corrupt. It never throws. */
export function createRecordStore(key: string, storage: StorageLike | undefined): RecordStore {
  let seen: string | null = null;
  let hasWarned = false;

  function warn(cause: unknown): void {
    if (!hasWarned)
      console.warn(
        `tminus: the timer "${key}" runs, but will not survive a reload: ${String(cause)}`,
      );
    hasWarned = true;
  }

  /** Even naming `localStorage` throws where it is blocked. */
  function withStorage<Result>(action: (storage: StorageLike) => Result): Result | undefined {
    try {
      return action(storage ?? localStorage);
    } catch (error) {
      warn(error);
    }
  }

  const store: RecordStore = {
    readNew() {
      const text = withStorage((storage) => storage.getItem(key)) ?? null;
      if (text === seen) return;
      seen = text;
      const record = parse(text);
      if (record.version === FORMAT_VERSION && Number.isSafeInteger(record.revision))
        return record as StoredRecord;
    },
    write(fields, revision) {
      withStorage((storage) => {
        const { version = 0 } = parse(storage.getItem(key));
        if (version > FORMAT_VERSION)
          return warn(`its record is of the newer version ${version}, and is left as it is`);
        const text = JSON.stringify({ version: FORMAT_VERSION, revision, ...fields });
        storage.setItem(key, text);
        seen = text;
        emit(localWrites, { key, writer: store });
      });
    },
    subscribe(listener) {
      const stops = [
        listen(localWrites, (write) => write.key === key && write.writer !== store && listener()),
        onPageEvents(['storage'], (event) => (event as StorageEvent).key === key && listener()),
      ];
      return () => stops.forEach((stop) => stop());
    },
  };
  return store;
}
