'use client';

// Warnings, for development, of a time that an app works out from the clock in each render. They
// compare each commit with the last, so they also see a value that comes from a widget's parent.
import { useEffect, useRef } from 'react';
import type { Clock } from '../../clock/clock.js';
import { isSameEnd, isSamePast, movesWithClock } from '../../timers/internal/inline-time.js';
import type { Reading } from '../../timers/internal/inline-time.js';

/** How sure one change makes us of the mistake. An app may cause one `'likely'` change on purpose. */
type Evidence = 'none' | 'likely' | 'certain';

interface Check {
  readClock(): number;
  judge(last: Reading, next: Reading): Evidence;
  describe(value: number): string;
}

/** Warns once, after one certain change or two likely ones in a row. */
function useWarning(value: number | null | undefined, check: Check): void {
  const seen = useRef<{ last?: Reading; wasLikely?: boolean; hasWarned?: boolean }>({});
  useEffect(() => {
    const state = seen.current;
    const { last, wasLikely } = state;
    state.wasLikely = false;
    if (value === last?.value || state.hasWarned) return;
    state.last = value == null ? undefined : { value, readAt: check.readClock() };
    if (!last || !state.last) return;
    const evidence = check.judge(last, state.last);
    state.wasLikely = evidence === 'likely';
    state.hasWarned = evidence === 'certain' || (state.wasLikely && wasLikely);
    if (state.hasWarned) console.warn(`tminus: ${check.describe(state.last.value)}`);
  });
}

interface Options {
  clock: Clock;
  /** What to write instead. */
  fix: string;
  /** Whether this render was caused by a tick, which cannot change a real option. */
  isTick?: () => boolean;
}

/** Two lengths that end this close together are taken to count to the same moment. */
const SAME_END_MS = 100;

/** Warns of a length such as `end - Date.now()`. */
export function useInlineLengthWarning(
  name: string,
  length: number | undefined,
  options: Options,
): void {
  const { clock, fix, isTick } = options;
  useWarning(length, {
    readClock: () => clock.steady(),
    judge(last, { value, readAt }) {
      const untilLastEnd = last.value - (readAt - last.readAt);
      const endsAlike = value < last.value && Math.abs(value - untilLastEnd) < SAME_END_MS;
      const hasRunOut = last.value > 0 && (value ? isSameEnd(value, untilLastEnd) : endsAlike);
      if (hasRunOut || (endsAlike && isTick?.())) return 'certain';
      // A length that follows a run which has ended is the next step, however short it is.
      if (last.value > 0 && untilLastEnd <= 0) return 'none';
      return endsAlike || isTick?.() ? 'likely' : 'none';
    },
    describe: (value) =>
      value
        ? `\`${name}\` differs in every render, as \`end - Date.now()\` does. ${fix}`
        : `\`${name}\` changed to 0 just as its run ended. That begins a new run, which calls back ` +
          `again. If the value is worked out from the present time, that is a mistake. ${fix}`,
  });
}

interface DateOptions extends Options {
  /** Whether an app may well set the date to the present on purpose, as it may a stopwatch's start. */
  mayRestartNow?: boolean;
}

/** Warns of a date such as `new Date()`. */
export function useInlineDateWarning(
  name: string,
  date: number | null | undefined,
  options: DateOptions,
): void {
  const { clock, fix, isTick, mayRestartNow } = options;
  useWarning(date, {
    readClock: () => clock.now(),
    judge(last, next) {
      if (isSamePast(last, next)) return mayRestartNow ? 'likely' : 'certain';
      // In a series of deadlines, each next one is equally far off. That is fine once the last has passed.
      if (last.value <= next.readAt || !movesWithClock(last, next)) return 'none';
      return isTick?.() ? 'certain' : 'likely';
    },
    describe: () =>
      `\`${name}\` moves with every render, as \`Date.now()\` does. Ignore this if you set it on purpose each time. ${fix}`,
  });
}
