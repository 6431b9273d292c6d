/**
 * A way of moving time, written once for both its forms: it yields each timer to fire, and the
 * async form settles promises at every yield.
 */
export type Steps<Result> = Generator<(() => void) | undefined, Result, void>;

interface Host {
  process: { getBuiltinModule(name: 'timers'): { setImmediate(callback: () => void): void } };
}

/** Promise chains end before the next task starts. Fake timers do not reach a message channel. */
export function flushMicrotasks(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') {
      // Jest's jsdom has no channel. It runs in Node, whose own timers are beyond Jest's fakes.
      const { process } = globalThis as unknown as Host;
      process.getBuiltinModule('timers').setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Fires every timer whatever the others throw, and rethrows the first error at the end. */
function* guarded<Result>(steps: Steps<Result>): Generator<void, Result> {
  const errors: unknown[] = [];
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    try {
      step.value?.();
    } catch (error) {
      errors.push(error);
    }
    yield;
  }
  if (errors.length) throw errors[0];
  return step.value;
}

export function runSync<Result>(steps: Steps<Result>): Result {
  const run = guarded(steps);
  for (;;) {
    const step = run.next();
    if (step.done) return step.value;
  }
}

export async function runAsync<Result>(steps: Steps<Result>): Promise<Result> {
  const run = guarded(steps);
  for (;;) {
    const step = run.next();
    if (step.done) return step.value;
    await flushMicrotasks();
  }
}
