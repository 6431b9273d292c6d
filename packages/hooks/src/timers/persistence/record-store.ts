import type { Unsubscribe } from '../../clock/clock.js';
import { emit, type Listeners } from '../../clock/internal/emitter.js';
import { getWindow, onPageEvents } from '../../clock/internal/page.js';
import { validate } from '../../time/internal/bad-value.js';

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

/** The listeners on each key, who are told which store wrote. */
const followers = /* @__PURE__ */ new Map<string, Listeners<RecordStore | undefined>>();
let stopHearingTabs: Unsubscribe | undefined;

/** @param writer The store that wrote, unless it was in another tab. */
function announce(key: string | null, writer?: RecordStore): void {
  const listeners = key === null ? undefined : followers.get(key);
  if (listeners) emit(listeners, writer);
}

/** Storage events reach only other pages, so timers within one tell each other too. */
function follow(key: string, listener: (writer: RecordStore | undefined) => void): Unsubscribe {
  const listeners = followers.get(key) ?? new Set();
  followers.set(key, listeners.add(listener));
  stopHearingTabs ??= onPageEvents(['storage'], (event) => announce((event as StorageEvent).key));
  return () => {
    if (listeners.delete(listener) && !listeners.size) followers.delete(key);
    if (followers.size) return;
    stopHearingTabs?.();
    stopHearingTabs = undefined;
  };
}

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
  const getStorage = (): StorageLike => storage ?? getWindow()?.localStorage ?? localStorage;

  const store: RecordStore = {
    readNew() {
      // A render may be reading, so a refusal is left for the write that follows to report.
      const text = validate(() => getStorage().getItem(key)).value ?? null;
      if (text === seen) return;
      seen = text;
      const record = parse(text);
      if (record.version === FORMAT_VERSION && Number.isSafeInteger(record.revision))
        return record as StoredRecord;
    },
    write(fields, revision) {
      const { error } = validate(() => {
        const storage = getStorage();
        const { version = 0 } = parse(storage.getItem(key));
        if (version > FORMAT_VERSION)
          return warn(`its record is of the newer version ${version}, and is left as it is`);
        const text = JSON.stringify({ version: FORMAT_VERSION, revision, ...fields });
        storage.setItem(key, text);
        seen = text;
        announce(key, store);
      });
      if (error) warn(error);
    },
    subscribe: (listener) => follow(key, (writer) => writer !== store && listener()),
  };
  return store;
}
