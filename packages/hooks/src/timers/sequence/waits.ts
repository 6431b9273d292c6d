import { listen, type Listeners } from '../../clock/internal/emitter.js';
import { asyncIteratorKey } from '../../time/internal/async-iterator.js';
import { hasEnded, type SequenceStatus } from './place.js';
import type { SequenceControls } from './types.js';

/** The listeners behind a sequence's promises and async iterators. */
export interface Awaiters<Output> {
  outputs: Listeners<Output>;
  endings: Listeners<SequenceStatus>;
}

type Waits<Output> = Pick<
  SequenceControls<Output>,
  'waitUntilFinished' | 'waitUntilStopped' | 'waitUntilDone' | typeof Symbol.asyncIterator
>;

/** The ways to follow a sequence with `await`. Each ends with the run that it began in. */
export function createWaits<Output>(
  { outputs, endings }: Awaiters<Output>,
  getStatus: () => SequenceStatus,
): Waits<Output> {
  function onEnd(listener: (status: SequenceStatus) => void): () => void {
    const stop = listen(endings, end);
    function end(status: SequenceStatus): void {
      stop();
      listener(status);
    }
    const status = getStatus();
    if (hasEnded(status)) end(status);
    return stop;
  }

  const ending = (): Promise<SequenceStatus> => new Promise(onEnd);

  return {
    waitUntilFinished: async () => (await ending()) === 'finished',
    waitUntilStopped: async () => (await ending()) === 'stopped',
    waitUntilDone: async () => void (await ending()),

    // Outputs are buffered from this call on, so a slow consumer loses none.
    [asyncIteratorKey()](): AsyncIterator<Output> {
      const buffer: Output[] = [];
      const waiting: ((result: IteratorResult<Output>) => void)[] = [];
      const done = { done: true, value: undefined } as const;
      let isOpen = true;

      const stopOutputs = listen(outputs, (value) => {
        if (waiting.length) waiting.shift()?.({ done: false, value });
        else buffer.push(value);
      });
      function close(): void {
        isOpen = false;
        stopOutputs();
        for (const resolve of waiting.splice(0)) resolve(done);
      }
      const stopEnding = onEnd(close);

      return {
        async next() {
          if (buffer.length) return { done: false, value: buffer.shift() as Output };
          return isOpen ? new Promise((resolve) => waiting.push(resolve)) : done;
        },
        async return() {
          buffer.length = 0;
          stopEnding();
          close();
          return done;
        },
      };
    },
  } as Waits<Output>;
}
