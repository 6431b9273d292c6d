import type { Clock } from '../../clock/clock.js';
import { toMs, type Duration } from '../../time/duration.js';
import { toEpochMs } from '../../time/instant.js';
import { badValue, keepError, orElse } from '../../time/internal/bad-value.js';
import { checkPersist } from '../internal/check-persist.js';
import type { Persistence } from '../internal/link.js';
import { isSame } from '../internal/live.js';
import { DEFAULT_RATE, toRate, type Rate } from '../internal/rate.js';
import { keepRunId, toRunId, type RunId } from '../internal/run-id.js';
import {
  isCorrection,
  isMissing,
  isSameSetting,
  isSameRawSetting,
  readRepeat,
  readSetting,
  type Setting,
} from './setting.js';
import type { CountdownOptions, CountdownTimer } from './types.js';

/** The options as an app writes them. */
export interface RawOptions extends CountdownOptions {
  timer?: CountdownTimer;
  renderTicks?: boolean;
}

/** The checked options, without the callbacks. Equal options are the same object. */
export interface CheckedOptions {
  clock: Clock;
  timer: CountdownTimer | undefined;
  setting: Setting;
  runId: RunId;
  persist: Persistence | undefined;
  rate: Rate;
  /** The rate at which the component renders. */
  renderRate: Rate;
  /** How many runs there are to be. */
  times: number;
  autoStart: boolean;
  paused: boolean | undefined;
  /** Whether `paused` is a hold. In `createCountdown` it sets only the first state. */
  isHeld: boolean;
  overtime: boolean;
  /** In the order in which they pass. */
  milestones: readonly number[];
  hasOnTick: boolean;
  /** The error of the first bad option outside the setting. That option has its default instead. */
  error: Error | undefined;
}

const NO_MILESTONES: readonly number[] = [];

function readMilestones(
  { milestones, overtime, timer }: RawOptions,
  errors: Error[],
): readonly number[] {
  function read(time: Duration): number[] {
    const ms = toMs(time, 'milestones');
    if (ms < 0 && !overtime && !timer)
      throw badValue('milestones', time, 'use 0 or more, or overtime');
    return [ms];
  }

  if (milestones == null) return NO_MILESTONES;
  if (!Array.isArray(milestones)) {
    errors.push(badValue('milestones', milestones, 'use a list of durations'));
    return NO_MILESTONES;
  }
  return milestones
    .flatMap((time: Duration) => orElse(errors, () => read(time), []))
    .sort((a, b) => b - a);
}

/** What reading the options needs of the last commit. */
interface Previous {
  options: CheckedOptions;
  rawOptions: RawOptions;
  isRecomputedAs(setting: Setting): boolean;
}

/** The last setting, unless the options have really changed it. */
function nextSetting(rawOptions: RawOptions, previous: Previous | undefined): Setting {
  if (!previous) return readSetting(rawOptions);
  const last = previous.options.setting;
  if (isSameRawSetting(rawOptions, previous.rawOptions)) return last;
  const setting = readSetting(rawOptions);
  const isSameRun =
    rawOptions.runId === previous.rawOptions.runId &&
    rawOptions.persist?.key === previous.options.persist?.key;
  return isSameSetting(setting, last) || (isSameRun && previous.isRecomputedAs(setting))
    ? last
    : setting;
}

/**
 * Reads the options. It never throws, since a render calls it.
 * @param previous The options of the last commit. They are returned again if nothing has changed.
 */
export function readOptions(
  rawOptions: RawOptions,
  clock: Clock,
  previous?: Previous,
): CheckedOptions {
  const { timer, interval = timer?.interval, autoStart = true, paused, serverNow } = rawOptions;
  const last = previous?.options;
  const errors: Error[] = [];
  const setting = nextSetting(rawOptions, previous);
  const rate = orElse(errors, () => toRate(interval), DEFAULT_RATE);
  const milestones = readMilestones(rawOptions, errors);
  if (serverNow != null)
    orElse(errors, () => toEpochMs(serverNow, { ...rawOptions, name: 'serverNow' }), 0);
  const times = orElse(errors, () => readRepeat(rawOptions), 1);
  const runId = orElse(errors, () => toRunId(rawOptions.runId), null);
  const persist = orElse(errors, () => checkPersist(rawOptions.persist), undefined);
  const [error] = errors;

  const options: CheckedOptions = {
    clock,
    timer: timer ?? undefined,
    setting,
    runId: keepRunId(runId, last?.runId, isMissing(setting)),
    persist: persist?.key === last?.persist?.key ? last?.persist : persist,
    rate,
    renderRate: rawOptions.renderTicks === false ? null : rate,
    times,
    autoStart: !!autoStart,
    paused,
    isHeld: !!paused,
    overtime: !!rawOptions.overtime,
    milestones: milestones.join() === last?.milestones.join() ? last.milestones : milestones,
    hasOnTick: !!rawOptions.onTick,
    error: keepError(error, last?.error),
  };
  return last && isSame(options, last) ? last : options;
}

/** Whether new options can be applied to an observer's countdown, or need a new one. */
export function isSameCountdown(
  a: CheckedOptions,
  {
    options: b,
    engine,
  }: { options: CheckedOptions; engine?: { canReuseRunFor(setting: Setting): boolean } },
): boolean {
  if (a.timer || b.timer) return a.timer === b.timer;
  if (a.clock !== b.clock || a.persist !== b.persist || a.runId !== b.runId) return false;
  if (a.runId != null || a.setting === b.setting) return true;
  return isCorrection(a.setting, b.setting) || engine!.canReuseRunFor(a.setting);
}
