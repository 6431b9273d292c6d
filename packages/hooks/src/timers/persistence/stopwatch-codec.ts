import type { Clock } from '../../clock/clock.js';
import { readingOf, type Lap, type StopwatchState } from '../stopwatch.js';
import { isNumber, type Codec } from './link.js';

const isLap = (lap: Partial<Lap> | null): boolean =>
  isNumber(lap?.duration) && isNumber(lap.elapsed);

export function stopwatchCodec(clock: Clock): Codec<StopwatchState> {
  return {
    encode: (state) => ({
      kind: 'stopwatch',
      status: state.status,
      elapsed: readingOf(state, clock),
      savedAt: clock.now(),
      laps: state.laps,
    }),

    decode({ kind, status, elapsed, savedAt, laps }) {
      if (kind !== 'stopwatch' || !isNumber(elapsed) || !isNumber(savedAt)) return;
      if (!Array.isArray(laps) || !laps.every(isLap)) return;
      if (status === 'idle' || status === 'paused') return { status, elapsed, laps };
      if (status !== 'running') return;
      return {
        status,
        elapsed: elapsed + Math.max(0, clock.now() - savedAt),
        since: clock.steady(),
        laps,
      };
    },
  };
}
