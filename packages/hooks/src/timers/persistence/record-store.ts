import type { Unsubscribe } from '../../clock/clock.js';
import { emit, type Listeners } from '../../clock/internal/emitter.js';
import { getWindow, onPageEvents } from '../../clock/internal/page.js';
import { validate } from '../../time/internal/bad-value.js';

export type StorageLike = Pick<Storage, 'getItem' | 'setItem'> &
  Partial<Pick<Storage, 'removeItem'>>;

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
  /** Whether the record has been cleared since this was last asked. Revisions then start again. */
  wasCleared(): boolean;
  subscribe(listener: () => void): Unsubscribe;
}

/** Something that has happened to a key. */
interface Change {
  /** The store of this page that wrote it, if one did. */
  writer?: RecordStore;
  /** Whether its record had been removed, so that revisions start again. */
  isCleared: boolean;
  /** Which of the browser's storages it was in, if that is known. */
  area?: Storage | null;
}

const followers = /* @__PURE__ */ new Map<string, Listeners<Change>>();
let stopHearingTabs: Unsubscribe | undefined;

function announce(key: string, change: Change): void {
  const listeners = followers.get(key);
  if (listeners) emit(listeners, change);
}

function onStorage(event: Event): void {
  const { key, oldValue, newValue, storageArea: area } = event as StorageEvent;
  // `localStorage.clear()` fires one event for all its keys, and names none.
  if (key !== null) announce(key, { isCleared: !!oldValue && !newValue, area });
  else for (const each of [...followers.keys()]) announce(each, { isCleared: true, area });
}

/** Storage events reach only other pages, so timers within one tell each other too. */
function follow(key: string, listener: (change: Change) => void): Unsubscribe {
  const listeners = followers.get(key) ?? new Set();
  followers.set(key, listeners.add(listener));
  stopHearingTabs ??= onPageEvents(['storage'], onStorage);
  return () => {
    if (listeners.delete(listener) && !listeners.size) followers.delete(key);
    if (followers.size) return;
    stopHearingTabs?.();
    stopHearingTabs = undefined;
  };
}

/** Even naming `localStorage` throws where it is blocked. */
const orLocal = (storage: StorageLike | undefined): StorageLike =>
  storage ?? getWindow()?.localStorage ?? localStorage;

/** Whether a change was in the browser's other storage. One of an app's own may wrap either. */
function isElsewhere(area: Storage | null | undefined, given: StorageLike | undefined): boolean {
  return !!area && area !== orLocal(given) && orLocal(given) instanceof area.constructor;
}

/** Removes a record, or empties it in a storage that cannot. It never throws. */
export function clearRecord(key: string, given: StorageLike | undefined): void {
  const { error } = validate(() => {
    const storage = orLocal(given);
    if (storage.removeItem) storage.removeItem(key);
    else storage.setItem(key, '');
  });
  if (error) console.warn(`tminus: the record "${key}" could not be cleared: ${String(error)}`);
  else announce(key, { isCleared: true });
}

function parse(text: string | null): Partial<StoredRecord> {
  try {
    return Object(JSON.parse(text ?? '')) as Partial<StoredRecord>;
  } catch {
    return {};
  }
}

/** One key of a storage that may be full, blocked or corrupt. It never throws. */
export function createRecordStore(key: string, given: StorageLike | undefined): RecordStore {
  let seen: string | null = null;
  let isCleared = false;
  let hasWarned = false;

  function warn(cause: unknown): void {
    if (!hasWarned)
      console.warn(
        `tminus: the timer "${key}" runs, but will not survive a reload: ${String(cause)}`,
      );
    hasWarned = true;
  }

  const store: RecordStore = {
    readNew() {
      // A render may be reading, so a refusal is left for the write that follows to report.
      const text = validate(() => orLocal(given).getItem(key)).value ?? null;
      if (text === seen) return;
      seen = text;
      isCleared ||= !text;
      const record = parse(text);
      if (record.version === FORMAT_VERSION && Number.isSafeInteger(record.revision))
        return record as StoredRecord;
    },
    write(fields, revision) {
      const { error } = validate(() => {
        const storage = orLocal(given);
        const before = storage.getItem(key);
        const { version = 0 } = parse(before);
        if (version > FORMAT_VERSION)
          return warn(`its record is of the newer version ${version}, and is left as it is`);
        const text = JSON.stringify({ version: FORMAT_VERSION, revision, ...fields });
        storage.setItem(key, text);
        seen = text;
        // This page gets no event for what it removes itself.
        announce(key, { writer: store, isCleared: !before });
      });
      if (error) warn(error);
    },
    wasCleared() {
      const answer = isCleared;
      isCleared = false;
      return answer;
    },
    subscribe: (listener) =>
      follow(key, ({ writer, isCleared: wasRemoved, area }) => {
        if (writer === store || isElsewhere(area, given)) return;
        // Another tab may have written a new record by the time that its clearing is heard of.
        isCleared ||= wasRemoved;
        listener();
      }),
  };
  return store;
}
