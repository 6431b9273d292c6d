import { toEpochMs } from '../../time/instant.js';
import { validate } from '../../time/internal/bad-value.js';
import { toMilestones } from '../../timers/countdown/milestones.js';
import { readRepeat } from '../../timers/countdown/setting.js';
import { DEFAULT_RATE, toRate, type Rate } from '../../timers/internal/rate.js';
import type { BindingOptions } from './countdown-binding.js';

interface Extras {
  rate: Rate;
  milestones: number[] | undefined;
  /** What was wrong with one of them. */
  slip: Error | undefined;
}

/** Reads the options that a countdown can do without. A bad one is no reason to miss the deadline. */
export function readExtras(options: BindingOptions): Extras {
  const { timer, interval = timer?.interval, milestones, serverNow } = options;
  const rate = validate(() => toRate(interval));
  const times = milestones && validate(() => toMilestones(milestones));
  const served =
    serverNow == null
      ? undefined
      : validate(() => toEpochMs(serverNow, { ...options, name: 'serverNow' }));
  const repeats = options.repeat == null ? undefined : validate(() => readRepeat(options));
  return {
    rate: rate.error ? DEFAULT_RATE : rate.value,
    milestones: times?.value,
    slip: rate.error ?? times?.error ?? served?.error ?? repeats?.error,
  };
}
