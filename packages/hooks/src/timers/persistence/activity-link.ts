import type { Clock, Timer } from '../../clock/clock.js';
import { onPageEvents } from '../../clock/internal/page.js';
import { SECOND } from '../../time/units.js';
import type { ActivityLink } from '../internal/link.js';
import { isNumber } from './link.js';
import type { RecordStore } from './record-store.js';

/** The latest activity wins, whichever tab wrote last, so revisions settle nothing here. */
export function linkActivity(store: RecordStore, clock: Clock): ActivityLink {
  let revision = 0;
  let hasLooked = false;
  let isTouched = false;
  /** These are on the steady clock, which is right before a server clock has synced. */
  let unsaved: number | undefined;
  let returnedAt: number | undefined;
  let writtenAt = -Infinity;
  let nextWrite: Timer | undefined;
  let refresh: (() => void) | undefined;

  const ageOf = (time: number): number => Math.max(0, clock.now() - time);
  const toEpoch = (moment: number): number => Math.round(clock.now() + moment - clock.steady());

  function write(): void {
    nextWrite?.cancel();
    if (unsaved === undefined || clock.isProvisional) return;
    const activeAt = toEpoch(unsaved);
    unsaved = undefined;
    writtenAt = clock.steady();
    store.write(
      { kind: 'idle', activeAt, returnedAt: returnedAt && toEpoch(returnedAt) },
      ++revision,
    );
  }

  function writeSoon(): void {
    if (nextWrite?.isActive) return;
    const wait = writtenAt + SECOND - clock.steady();
    if (wait <= 0) return write();
    nextWrite = clock.setTimer(wait, () => {
      // Another tab may have had later activity by now.
      refresh?.();
      write();
    });
  }

  return {
    load() {
      if (clock.isProvisional) return;
      const record = store.readNew();
      const isRestored = !hasLooked && !isTouched;
      hasLooked = true;
      const { kind, activeAt, returnedAt: back } = record ?? ({} as Record<string, unknown>);
      if (!record || kind !== 'idle' || !isNumber(activeAt)) return;
      revision = Math.max(revision, record.revision);
      const age = ageOf(activeAt);
      if (isRestored || (unsaved ?? Infinity) <= clock.steady() - age) unsaved = undefined;
      return { age, activeFor: isNumber(back) ? ageOf(back) : Infinity, isRestored };
    },
    begin() {
      unsaved = clock.steady();
      // The record is looked at first.
      nextWrite = clock.setTimer(0, write);
    },
    save(wasIdle, age = 0) {
      isTouched = true;
      unsaved = clock.steady() - age;
      if (wasIdle) returnedAt = unsaved;
      writeSoon();
    },
    connect(listener) {
      refresh = listener;
      const stops = [
        store.subscribe(listener),
        onPageEvents(['pagehide'], write),
        // What came before a server clock had synced is written once it has.
        clock.onWake(() => unsaved === undefined || writeSoon()),
      ];
      return () => {
        write();
        for (const stop of stops) stop();
      };
    },
  };
}
