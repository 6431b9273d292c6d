import type { Unsubscribe } from '../clock.js';

/** Reports an error that has no caller to throw to. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** Calls user code so that its failure stops nothing else. */
export function attempt<Value>(callback: (value: Value) => unknown, value?: Value): void {
  try {
    callback(value as Value);
  } catch (error) {
    report(error);
  }
}

export type Listeners<Value = void> = Set<(value: Value) => void>;

/** Adds a listener. `onChange` is called when it comes and when it goes. */
export function listen<Value>(
  listeners: Listeners<Value>,
  listener: (value: Value) => void,
  onChange?: () => void,
): Unsubscribe {
  listeners.add(listener);
  onChange?.();
  return () => {
    listeners.delete(listener);
    onChange?.();
  };
}

/** Calls the listeners. One that is added meanwhile waits, and one that is removed is skipped. */
export function emit<Value = void>(listeners: Listeners<Value>, value?: Value): void {
  for (const listener of [...listeners]) if (listeners.has(listener)) attempt(listener, value);
}
