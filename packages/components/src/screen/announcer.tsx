'use client';

import { formatDuration, toMs, type CountdownTimer, type Duration } from '@tminus/hooks';
import { badValue, useWidgetCountdown } from '@tminus/hooks/internal';
import { useEffect, useState, type ReactElement } from 'react';
import { orElse, type InvalidProps } from '../props/invalid-props.js';
import { VISUALLY_HIDDEN } from './visually-hidden.js';

export interface AnnounceOptions {
  /**
   * The times left at which to speak. The end is always announced.
   * @default 1 hour; 30, 10, 5 and 1 minutes; 30 and 10 seconds
   */
  at?: readonly Duration[] | undefined;
  /**
   * What to say, given the milliseconds left and the same in the locale's words.
   * @default the words alone
   */
  message?: ((remaining: number, words: string) => string) | undefined;
}

interface AnnouncerProps extends Pick<AnnounceOptions, 'message'> {
  timer: CountdownTimer;
  locale: string;
  milestones: number[];
}

interface Speech {
  timer: CountdownTimer;
  remaining: number;
  /** Distinguishes an announcement from the previous one, which may have had the same words. */
  count: number;
}

const MILESTONES = [3_600_000, 1_800_000, 600_000, 300_000, 60_000, 30_000, 10_000];

const toWholeSeconds = (ms: number): number => Math.ceil(ms / 1000) * 1000;

/** A polite live region beside the timer, which would otherwise be silent or speak every second. */
function Announcer({ timer, locale, milestones, message }: AnnouncerProps): ReactElement {
  const [latest, setLatest] = useState<Speech>();
  const speech = latest?.timer === timer ? latest : undefined;
  const say = (remaining: number): void =>
    setLatest((last) => ({ timer, remaining, count: (last?.count ?? 0) + 1 }));

  useWidgetCountdown({
    timer,
    interval: null,
    milestones,
    onMilestone(milestone) {
      // After a sleep the milestone is long past.
      const left = timer.getRemaining();
      if (left > 0) say(milestone - left < 1000 ? milestone : toWholeSeconds(left));
    },
    onComplete: ({ wasExpired }) => wasExpired || say(0),
  });

  // Clear the announcement once the timer shows more time than it says, as in a new run.
  useEffect(() => {
    if (!speech) return;
    return timer.watch(1000, ({ remaining }) => {
      if (remaining > toWholeSeconds(speech.remaining))
        setLatest((last) => (last === speech ? undefined : last));
    });
  }, [timer, speech]);

  const words = speech && formatDuration(speech.remaining, { format: 'long', locale });
  return (
    <span role="status" aria-live="polite" style={VISUALLY_HIDDEN}>
      {words && <span key={speech.count}>{message?.(speech.remaining, words) ?? words}</span>}
    </span>
  );
}

function toMilestones(at: AnnounceOptions['at']): number[] {
  if (!Array.isArray(at)) throw badValue('announce.at', at, 'use a list of durations');
  return at.map((time: Duration) => toMs(time, 'announce.at')).filter((ms) => ms > 0);
}

/** What to render beside a widget for its `announce` prop. */
export function announcerFor(
  announce: boolean | AnnounceOptions | undefined,
  timer: CountdownTimer,
  locale: string,
  invalidProps: InvalidProps,
): ReactElement | undefined {
  if (!announce) return;
  const { at, message } = announce as AnnounceOptions;
  const milestones = orElse(invalidProps, () => toMilestones(at ?? MILESTONES), MILESTONES);
  return <Announcer {...{ timer, locale, milestones, message }} />;
}
