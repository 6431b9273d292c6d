import { isBlank, toLength, type Duration } from '../../time/duration.js';
import { toCurve } from '../../time/easing.js';
import { badValue, keepError, toTimes, validate } from '../../time/internal/bad-value.js';
import { isSame } from '../internal/live.js';
import type { AnimationOptions } from './types.js';

/** The values at the two ends of a pass. */
export interface Track {
  from: number;
  to: number;
}

/** An animation's options once they have been read. */
export interface Setting extends Track {
  length: number;
  passes: number;
  curve: (t: number) => number;
}

export function finite(value: number, name: string): number {
  if (!Number.isFinite(value)) throw badValue(name, value, 'use a finite number');
  return value;
}

/** In a hook these may be `null` while they load. */
interface RawOptions extends Omit<AnimationOptions, 'to' | 'duration'> {
  to?: number | null;
  duration?: Duration | null;
}

/** The checked options, without the callbacks. */
export interface CheckedOptions {
  /** `undefined` while a value is missing or bad, or the duration is `Infinity`. */
  setting: Setting | undefined;
  /** Whether only the duration is missing. A movement then continues, but is not shown. */
  lacksDuration: boolean;
  /** The value to show until there is a first setting. */
  from: number;
  autoStart: boolean;
  isHeld: boolean;
  error: Error | undefined;
}

function readSetting(rawOptions: RawOptions): Pick<CheckedOptions, 'setting' | 'lacksDuration'> {
  const { from = 0, to = 1, duration = 1000 } = rawOptions;
  if (to === null || from === null) return { setting: undefined, lacksDuration: false };
  const track = {
    from: finite(from, 'from'),
    to: finite(to, 'to'),
    passes: toTimes(rawOptions.repeat, 'repeat'),
    curve: toCurve(rawOptions.easing ?? undefined),
  };
  if (isBlank(duration) || duration === Infinity)
    return { setting: undefined, lacksDuration: duration !== Infinity };
  return { setting: { ...track, length: toLength(duration, 'duration') }, lacksDuration: false };
}

/**
 * Reads the options. It never throws, since a render calls it.
 * @param last The options of the last commit. Their parts are reused where nothing has changed.
 */
export function readOptions(rawOptions: RawOptions, last?: CheckedOptions): CheckedOptions {
  const { value, error } = validate(() => readSetting(rawOptions));
  const { from, autoStart = true } = rawOptions;
  const setting = value?.setting;
  return {
    setting: setting && last?.setting && isSame(setting, last.setting) ? last.setting : setting,
    lacksDuration: !!value?.lacksDuration,
    from: Number.isFinite(from) ? from! : 0,
    autoStart: !!autoStart,
    isHeld: !!rawOptions.paused,
    error: keepError(error, last?.error),
  };
}

/** A setting that stays at `from`, used until there is a real one. */
export const restingAt = (from: number): Setting => ({
  from,
  to: from,
  length: 1000,
  passes: 1,
  curve: toCurve(),
});

/** The value at a point of a pass. The ends are exact, whatever the curve. */
export const valueAt = (t: number, { from, to }: Track, curve: Setting['curve']): number =>
  t <= 0 ? from : t >= 1 ? to : from + (to - from) * curve(t);
