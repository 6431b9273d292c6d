import { closable } from '../async/internal/iterate.js';
import { wait, waitFor, type AsyncOptions } from '../async/internal/wait.js';
import { systemClock } from '../clock/system-clock.js';
import { atTime } from './internal/at-time.js';
import { nextTime, type Schedule } from './schedule.js';

/**
 * Yields each scheduled time when it comes, and ends when the schedule does. No instant comes
 * twice, and those that pass while the consumer is busy or the device is asleep are skipped.
 */
export function occurrences(
  schedule: Schedule,
  options: AsyncOptions = {},
): AsyncIterableIterator<Date> {
  const { clock = systemClock } = options;
  return closable(options.signal, async function* (signal) {
    const until = (time: number): Promise<void> =>
      wait(signal, (resolve) => atTime(clock, time, resolve));
    if (clock.isProvisional) await until(0);
    for (let earliest = -Infinity; ;) {
      const time = nextTime(schedule, Math.max(earliest, Math.ceil(clock.now())));
      if (time === null) return;
      await until(time);
      earliest = time + 1;
      yield new Date(time);
    }
  });
}

/** Runs `action` at the next occurrence, and resolves with its result, or `undefined` if there is none. */
export async function doOnce<Result>(
  schedule: Schedule,
  action: (time: Date) => Result | PromiseLike<Result>,
  options: AsyncOptions = {},
): Promise<Result | undefined> {
  for await (const time of occurrences(schedule, options))
    return waitFor(options.signal, action(time));
}

/** Runs `action` at each occurrence until it gives `false`, never overlapping. */
export async function doWhile(
  schedule: Schedule,
  action: (time: Date) => boolean | PromiseLike<boolean>,
  options: AsyncOptions = {},
): Promise<void> {
  for await (const time of occurrences(schedule, options)) {
    if ((await waitFor(options.signal, action(time))) === false) return;
  }
}

/** Runs `action` at each occurrence until the schedule ends, never overlapping. */
export function doInfinity(
  schedule: Schedule,
  action: (time: Date) => unknown,
  options?: AsyncOptions,
): Promise<void> {
  const run = async (time: Date): Promise<boolean> => {
    await action(time);
    return true;
  };
  return doWhile(schedule, run, options);
}
