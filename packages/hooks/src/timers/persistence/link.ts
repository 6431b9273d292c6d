import type { Clock } from '../../clock/clock.js';
import type { RecordStore, StoredRecord } from './record-store.js';
import type { Link } from './types.js';

/** How one kind of timer is written down. */
export interface Codec<State> {
  /** The record's fields, or nothing if this state need not be stored. */
  encode(state: State): object | undefined;
  /**
   * The state in a record, or nothing if the record is damaged or is about another timer.
   * @param live The timer's state, unless it is only now being restored.
   */
  decode(record: StoredRecord, live: State | undefined): State | undefined;
}

export const isNumber = (value: unknown): value is number => Number.isFinite(value);

/**
 * Keeps a timer and a record in step. The higher revision wins, and between equal ones whichever
 * storage kept, so tabs that write at the same moment end up agreeing. Records hold wall-clock
 * times, so nothing is read or written until the clock is trusted.
 */
export function createLink<State>(
  store: RecordStore,
  codec: Codec<State>,
  clock: Clock,
): Link<State> {
  let revision = 0;
  let known: State | undefined;
  let isLive = false;

  return {
    load(current) {
      const record = clock.isProvisional ? undefined : store.readNew();
      if (!record) return;
      const state = codec.decode(record, isLive ? current : undefined);
      if (record.revision < revision) {
        // A tab that was behind has written over a later change, so the next save puts that back.
        if (state) known = undefined;
        return;
      }
      revision = record.revision;
      if (state) known = state;
      return state;
    },
    save(state) {
      if (clock.isProvisional) return;
      isLive = true;
      if (state === known) return;
      known = state;
      const fields = codec.encode(state);
      if (fields) store.write(fields, ++revision);
    },
    subscribe(listener) {
      // A frozen page misses storage events, so it looks again when it wakes. The listener is
      // wrapped because a countdown adds and removes the same function as a wake listener of its own.
      const stops = [store.subscribe(listener), clock.onWake(() => listener())];
      return () => stops.forEach((stop) => stop());
    },
  };
}
