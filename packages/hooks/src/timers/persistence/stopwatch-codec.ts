import type { Clock } from '../../clock/clock.js';
import type { StoredStopwatch } from '../internal/link.js';
import { readingAt, type Lap } from '../stopwatch/run.js';
import { isNumber, type Codec } from './link.js';

const isLap = (lap: Partial<Lap> | null): boolean =>
  isNumber(lap?.duration) && isNumber(lap.elapsed);

export function stopwatchCodec(clock: Clock): Codec<StoredStopwatch> {
  return {
    encode: ({ run }) => ({
      kind: 'stopwatch',
      status: run.status,
      elapsed: readingAt(run, clock.steady()),
      savedAt: clock.now(),
      laps: run.laps,
    }),

    decode({ kind, status, elapsed, savedAt, laps }) {
      if (kind !== 'stopwatch' || !isNumber(elapsed) || !isNumber(savedAt)) return;
      if (!Array.isArray(laps) || !laps.every(isLap)) return;
      if (status === 'idle' || status === 'paused') return { run: { status, elapsed, laps } };
      if (status !== 'running') return;
      const away = Math.max(0, clock.now() - savedAt);
      return { run: { status, elapsed: elapsed + away, resumedAt: clock.steady(), laps } };
    },
  };
}
