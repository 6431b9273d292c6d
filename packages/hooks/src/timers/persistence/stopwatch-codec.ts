import type { Clock } from '../../clock/clock.js';
import type { StoredStopwatch } from '../internal/link.js';
import { timeOn } from '../internal/time.js';
import {
  firstRun,
  fromOffset,
  idleRun,
  needsDate,
  readingAt,
  type Lap,
  type StopwatchRun,
  type StopwatchSetting,
} from '../stopwatch/run.js';
import { isNumber, type Codec } from './link.js';
import type { StoredRecord } from './record-store.js';

const isLap = (lap: Partial<Lap> | null): boolean =>
  isNumber(lap?.duration) && isNumber(lap.elapsed);

export function stopwatchCodec(setting: StopwatchSetting, clock: Clock): Codec<StoredStopwatch> {
  /** What the run counts from. A record need not say. */
  let offset: number | undefined = setting.offset;

  function decodeRun(record: StoredRecord): StopwatchRun | undefined {
    const { kind, status, elapsed, savedAt, laps, since, followsWallClock } = record;
    if (kind !== 'stopwatch' || since !== setting.since) return;
    if (!isNumber(elapsed) || !isNumber(savedAt)) return;
    if (!Array.isArray(laps) || !laps.every(isLap)) return;
    if (status === 'idle') return { status, elapsed, laps };
    if (status === 'paused')
      return { status, elapsed, laps, isHeld: record.isHeld === true, isEarly: !!followsWallClock };
    if (status !== 'running') return;
    if (followsWallClock) return { ...firstRun(setting), laps };
    const away = Math.max(0, clock.now() - savedAt);
    return { status, elapsed: elapsed + away, base: 'steady', resumedAt: clock.steady(), laps };
  }

  return {
    encode: ({ run }) => ({
      kind: 'stopwatch',
      status: run.status,
      elapsed: readingAt(run, timeOn(clock)),
      savedAt: clock.now(),
      laps: run.laps,
      isHeld: run.isHeld || undefined,
      offset,
      since: setting.since,
      followsWallClock: needsDate(run) || undefined,
    }),

    hasStarted: ({ run }) => run.status === 'running',

    decode(record, isRestored) {
      const run = decodeRun(record);
      if (!run) return;
      const stored = isNumber(record.offset) ? record.offset : undefined;
      // An offset of 0 may be one that has yet to load, so it takes the record as it is.
      if (!isRestored || !setting.offset) {
        offset = stored;
        return { run };
      }
      if (run.status === 'idle') return { run: idleRun(setting) };
      const isNewOffset = stored !== undefined && stored !== setting.offset;
      return { run: (isNewOffset && fromOffset(run, setting)) || run };
    },
  };
}
