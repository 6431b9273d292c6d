import type { Clock } from '../../clock/clock.js';
import { isBlank, toLength, type Duration } from '../../time/duration.js';
import { toEpochMs } from '../../time/instant.js';
import { badValue, validate } from '../../time/internal/bad-value.js';
import { errorOf, implausibleDateError } from '../internal/implausible-date.js';
import type { Rate } from '../internal/rate.js';
import type { StopwatchSetting } from './run.js';
import type { StopwatchOptions } from './types.js';

/** A valid `timer` is followed and never gets here, so any `timer` in these options is an error. */
type RawOptions = Omit<StopwatchOptions, 'offset'> & {
  offset?: Duration | null;
  timer?: unknown;
};

/** The options once they are read. */
export interface CheckedOptions extends StopwatchSetting {
  /** Whether a value is missing or bad. */
  isWaiting: boolean;
  isInvalid: boolean;
  autoStart: boolean;
  isHeld: boolean;
  /** The rate of its timer's `getSnapshot` and `subscribe`. */
  rate: Rate;
}

/** Returns `undefined` while the offset is loading. */
function readSetting(rawOptions: RawOptions, clock?: Clock): StopwatchSetting | undefined {
  if (rawOptions.timer)
    throw badValue(
      'timer',
      typeof rawOptions.timer,
      "use useStopwatch's timer, or createStopwatch()",
    );
  const { offset: length = 0, since, timeZone, dateOrder } = rawOptions;
  if (isBlank(length)) return;
  const offset = toLength(length, 'offset');
  if (isBlank(since)) return { offset, since: since === undefined ? since : null };
  const time = toEpochMs(since, { name: 'since', timeZone, dateOrder });
  const dateError = implausibleDateError('since', since, time, 'offset');
  if (dateError && errorOf({ dateError }, clock?.now())) throw dateError;
  return { offset, since: time };
}

/**
 * Reads the options. It never throws, since a render calls it.
 * @param clock Decides whether a date near 1970 is a mistake. A server render gives none.
 */
export function readOptions(
  rawOptions: RawOptions,
  rate: Rate,
  clock: Clock | undefined,
): { options: CheckedOptions; error: Error | undefined } {
  const { autoStart = rawOptions.since !== undefined, paused } = rawOptions;
  const { value: setting, error } = validate(() => readSetting(rawOptions, clock));
  const options = {
    offset: setting?.offset ?? 0,
    since: setting?.since,
    isWaiting: !setting || setting.since === null,
    isInvalid: !!error,
    autoStart: !!autoStart,
    isHeld: !!paused,
    rate,
  };
  return { options, error };
}
