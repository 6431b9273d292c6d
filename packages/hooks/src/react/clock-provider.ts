'use client';

import { createElement, useContext, type ReactElement, type ReactNode } from 'react';
import type { Clock } from '../clock/clock.js';
import { systemClock } from '../clock/system-clock.js';
import { shareContext } from './internal/share-context.js';

const ClockContext = /* @__PURE__ */ shareContext<Clock>('tminus.clock', systemClock);

export interface ClockProviderProps {
  clock: Clock;
  children?: ReactNode | undefined;
}

/** Gives every hook and widget below it a clock. */
export function ClockProvider({ clock, children }: ClockProviderProps): ReactElement {
  return createElement(ClockContext.Provider, { value: clock }, children);
}

/** The given clock, else that of the nearest `<ClockProvider>`, else `systemClock`. */
export function useClock(clock?: Clock): Clock {
  const provided = useContext(ClockContext);
  return clock ?? provided;
}
