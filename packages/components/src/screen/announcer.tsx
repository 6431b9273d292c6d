'use client';

import { formatDuration, toMs, type CountdownTimer, type Duration } from '@tminus/hooks';
import { useEffect, useState, type ReactElement } from 'react';
import { VISUALLY_HIDDEN } from '../screen/visually-hidden.js';

export interface AnnounceOptions {
  /**
   * The times left at which to speak. The end is always announced.
   * @default 1 hour; 30, 10, 5 and 1 minutes; 30 and 10 seconds
   */
  at?: readonly Duration[];
  /**
   * What to say, given the milliseconds left and the same in the locale's words.
   * @default the words alone
   */
  message?: (remaining: number, words: string) => string;
}

interface AnnouncerProps extends AnnounceOptions {
  timer: CountdownTimer;
  locale?: string;
}

const MILESTONES = [3_600_000, 1_800_000, 600_000, 300_000, 60_000, 30_000, 10_000];

/** A polite live region beside the timer, which would otherwise be silent or speak every second. */
export function Announcer({
  timer,
  locale,
  at = MILESTONES,
  message,
}: AnnouncerProps): ReactElement {
  const [spoken, setSpoken] = useState<number>();
  const times = [0, ...at.map((time) => toMs(time, 'announce.at'))];

  useEffect(() => {
    let last = timer.read(1000).remaining;
    return timer.watch(1000, ({ remaining }) => {
      // Emptying the region lets it say the same words again in the next run.
      if (remaining > last) setSpoken(undefined);
      if (times.some((time) => remaining <= time && time < last)) setSpoken(Math.max(0, remaining));
      last = remaining;
    });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `at` written inline is new in every render
  }, [timer, String(times)]);

  const words = spoken !== undefined && formatDuration(spoken, { format: 'long', locale });
  return (
    <span role="status" aria-live="polite" style={VISUALLY_HIDDEN}>
      {words && (message?.(spoken, words) ?? words)}
    </span>
  );
}
