'use client';

// The warnings of the hooks that have one option for their time. A production bundle has none of them.
import type { Clock } from '../../clock/clock.js';
import { forDevelopment } from './for-development.js';
import { useInlineDateWarning, useInlineLengthWarning } from './use-inline-time-warning.js';

declare const process: { env: { NODE_ENV?: string } };

function useDelay(delay: number | undefined, clock: Clock): void {
  const fix =
    'To call back at an end time, use `useTimeLeft(end, { onComplete, interval: null })`.';
  useInlineLengthWarning('delay', delay, { clock, fix });
}

function usePeriod(period: number | 'varies' | undefined, clock: Clock): void {
  const fix = 'Each new period starts the wait again. To vary it, pass a function.';
  useInlineLengthWarning('period', period === 'varies' ? undefined : period, { clock, fix });
}

function useTo(to: number | null | undefined, clock: Clock): void {
  useInlineDateWarning('to', to, { clock, fix: 'Keep the date in state.' });
}

function useSince(since: number | null | undefined, clock: Clock): void {
  const fix = 'Keep the date in state, or leave it out and use `autoStart`.';
  useInlineDateWarning('since', since, { clock, fix, mayRestartNow: true });
}

export const useDelayWarning = /* @__PURE__ */ forDevelopment(
  () => process.env.NODE_ENV !== 'production' && useDelay,
);
export const usePeriodWarning = /* @__PURE__ */ forDevelopment(
  () => process.env.NODE_ENV !== 'production' && usePeriod,
);
export const useToWarning = /* @__PURE__ */ forDevelopment(
  () => process.env.NODE_ENV !== 'production' && useTo,
);
export const useSinceWarning = /* @__PURE__ */ forDevelopment(
  () => process.env.NODE_ENV !== 'production' && useSince,
);
