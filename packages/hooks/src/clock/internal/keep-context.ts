import { validate } from '../../time/internal/bad-value.js';

interface AsyncHooks {
  AsyncResource: new (type: string) => {
    runInAsyncScope<Result>(callback: () => Result): Result;
  };
}

interface Host {
  process?: { getBuiltinModule?(name: string): AsyncHooks | undefined };
}

let hooks: AsyncHooks | false | undefined;

/**
 * On Node, ties a callback to the present `AsyncLocalStorage` context. Timers share one host
 * timeout, so it would otherwise run in the context of whichever request armed that.
 */
export function keepContext<Argument, Result>(
  callback: (argument: Argument) => Result,
): (argument: Argument) => Result {
  // Next.js's edge runtime has the function, only to throw from it.
  hooks ??=
    validate(() => (globalThis as Host).process?.getBuiltinModule?.('async_hooks')).value ?? false;
  if (!hooks) return callback;
  const resource = new hooks.AsyncResource('tminus');
  return (argument) => resource.runInAsyncScope(() => callback(argument));
}
