import { asyncIteratorKey } from '../../time/internal/async-iterator.js';
import { throwIfAborted, waitFor } from './wait.js';

/**
 * Runs a generator that can be closed while it waits. A plain one would finish its wait first, and
 * hold its timer until then.
 * @param generate Gets a signal that is aborted by `outer` and by closing.
 */
export function closable<Value>(
  outer: AbortSignal | undefined,
  generate: (signal: AbortSignal) => AsyncGenerator<Value, void>,
): AsyncIterableIterator<Value> {
  const controller = new AbortController();
  const { signal } = controller;
  let isClosed = false;

  async function* guard(): AsyncGenerator<Value, void> {
    const forward = (): void => controller.abort(outer?.reason);
    outer?.addEventListener('abort', forward);
    if (outer?.aborted) forward();
    try {
      for await (const value of generate(signal)) {
        yield value;
        throwIfAborted(signal);
      }
    } catch (error) {
      if (!isClosed) throw error;
    } finally {
      outer?.removeEventListener('abort', forward);
    }
  }

  // The generator itself is given out, since it is iterable in whatever way `for await` needs here.
  const generator = guard();
  const finish = generator.return.bind(generator);
  return Object.assign(generator, {
    next: generator.next.bind(generator),
    return() {
      isClosed = true;
      controller.abort();
      return finish();
    },
  });
}

/** Whether a source is an async iterable or, where the engine has no key for that, an iterator. */
export const isStream = (source: object): source is AsyncIterable<unknown> =>
  asyncIteratorKey() in source || ('next' in source && !('then' in source));

export interface Reader<Value> {
  /** The next result. It stays the same promise until `take` has been called. */
  peek(): Promise<IteratorResult<Value>>;
  take(): Promise<IteratorResult<Value>>;
  close(): Promise<void>;
}

/** Reads a source that is closed at once on an abort, even while nobody is reading. */
export function openReader<Value>(
  source: AsyncIterable<Value>,
  signal: AbortSignal,
): Reader<Value> {
  const iterator = source[asyncIteratorKey()]?.() ?? source;
  let pending: Promise<IteratorResult<Value>> | undefined;
  let closing: Promise<unknown> | undefined;

  const peek = (): Promise<IteratorResult<Value>> => (pending ??= Promise.resolve(iterator.next()));

  function startClosing(): Promise<unknown> {
    closing ??= Promise.resolve(iterator.return?.());
    closing.catch(() => {});
    return closing;
  }

  signal.addEventListener('abort', startClosing);
  return {
    peek,
    async take() {
      throwIfAborted(signal);
      const result = await waitFor(signal, peek());
      pending = undefined;
      return result;
    },
    async close() {
      signal.removeEventListener('abort', startClosing);
      // A generator closes only after its pending `next`, which may never come.
      if (pending) void startClosing();
      else await startClosing();
    },
  };
}
