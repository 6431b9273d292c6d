'use client';

import { useCountdown } from '@tminus/hooks';
import type { CountdownTimer, Rate, UseCountdownResult } from '@tminus/hooks';
import type { ReactNode } from 'react';
import { guardText } from '../screen/guard-text.js';
import { useTimerInWindow } from '../screen/use-timer-in-window.js';

interface TickingProps {
  timer: CountdownTimer;
  interval: Rate;
  milestones: readonly number[];
  /** The window that it is shown in, if that is not this one. */
  otherWindow: Window | undefined;
  children: (countdown: UseCountdownResult) => ReactNode;
}

/** Renders on every tick, so that the widget around it need not. */
export function Ticking({
  timer,
  interval,
  milestones,
  otherWindow,
  children,
}: TickingProps): ReactNode {
  const followed = useTimerInWindow(otherWindow, timer);
  return guardText(children(useCountdown({ timer: followed, interval, milestones })));
}
