'use client';

import { useEffect, useRef } from 'react';
import type { RawSetting } from '../../timers/countdown/setting.js';
import type { CountdownSnapshot, CountdownTimer } from '../../timers/countdown/types.js';
import type { Rate } from '../../timers/internal/rate.js';

interface Commit {
  timer: CountdownTimer;
  snapshot: CountdownSnapshot;
  lead: number;
  /** How many commits in a row have moved the end and kept it the same distance away. */
  moves: number;
}

/** How far apart two readings of `Date.now() + n` may be and still count as the same `n`. */
const SAME_LEAD_MS = 100;

/** Warns once, in development, when the end is worked out from the present time in each render. */
export function useDriftWarning(
  timer: CountdownTimer,
  snapshot: CountdownSnapshot,
  rate: Rate,
  { to, since }: RawSetting,
): void {
  const last = useRef<Commit>(undefined);
  const hasWarned = useRef(false);

  useEffect(() => {
    const before = last.current;
    const lead = timer.getRemaining();
    const hasMoved =
      (to ?? since) != null &&
      before?.snapshot.status === 'running' &&
      before.timer !== timer &&
      // In a series of deadlines, each next one is equally far off. That is fine once the last has
      // passed.
      before.timer.read(null).status === 'running' &&
      Math.abs(before.lead - lead) < SAME_LEAD_MS;
    const moves = hasMoved ? before.moves + 1 : 0;
    last.current = { timer, snapshot, lead, moves };
    if (!hasMoved || hasWarned.current) return;

    // An app may set the same distance twice on purpose, but not as a result of a tick.
    const old = before.timer.read(rate);
    const hasTicked = old.remaining !== before.snapshot.remaining;
    if (moves < 2 && !hasTicked) return;
    hasWarned.current = true;
    const [name, mistake] = to == null ? ['since', 'Date.now()'] : ['to', 'Date.now() + n'];
    console.warn(
      `tminus: \`${name}\` moves with every render, so the countdown never gets closer. Instead of ` +
        `\`${name}={${mistake}}\`, use \`duration={n}\` alone, and \`restart()\` to start again.`,
    );
  });
}
