import { systemClock } from '../clock/system-clock.js';
import type { Duration } from '../time/duration.js';
import { throwIfAborted, wait, waitFor, type AsyncOptions } from './internal/wait.js';

/** Waits, and then resolves with the computation's result. Zero waits for the next turn of the event loop. */
export function delay(duration: Duration, options?: AsyncOptions): Promise<void>;
export function delay(
  duration: Duration,
  computation: undefined,
  options?: AsyncOptions,
): Promise<void>;
export function delay<Value>(
  duration: Duration,
  computation: () => Value | PromiseLike<Value>,
  options?: AsyncOptions,
): Promise<Value>;
export async function delay(
  duration: Duration,
  second?: AsyncOptions | (() => unknown),
  third?: AsyncOptions,
): Promise<unknown> {
  const { clock = systemClock, signal } = (typeof second === 'object' ? second : third) ?? {};
  await wait(signal, (resolve) => clock.setTimer(duration, () => resolve()).cancel);
  throwIfAborted(signal);
  if (typeof second === 'function') return waitFor(signal, second());
}
