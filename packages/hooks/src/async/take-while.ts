import { closable, openReader } from './internal/iterate.js';
import { waitFor, type AsyncOptions } from './internal/wait.js';

/** Yields the source's values up to the first that fails the test, and then closes the source. */
export function takeWhile<Value>(
  source: AsyncIterable<Value>,
  test: (value: Value) => boolean | PromiseLike<boolean>,
  options: AsyncOptions = {},
): AsyncIterableIterator<Value> {
  return closable(options.signal, async function* (signal) {
    const reader = openReader(source, signal);
    try {
      for (;;) {
        const result = await reader.take();
        if (result.done || !(await waitFor(signal, test(result.value)))) return;
        yield result.value;
      }
    } finally {
      await reader.close();
    }
  });
}
