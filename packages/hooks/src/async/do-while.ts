import { throwIfAborted, waitFor, type AsyncOptions } from './internal/wait.js';

/** Calls `action` until it gives `false`, never overlapping. Synchronous rounds run in a plain loop. */
export async function doWhile(
  action: () => boolean | PromiseLike<boolean>,
  { signal }: AsyncOptions = {},
): Promise<void> {
  for (;;) {
    throwIfAborted(signal);
    const result = action();
    if ((typeof result === 'object' ? await waitFor(signal, result) : result) === false) return;
  }
}
