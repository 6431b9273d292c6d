import type { Unsubscribe } from '../../clock/clock.js';
import { withSnapshot } from '../internal/state.js';
import type { Disposer } from '../internal/store.js';
import {
  checkOnHide,
  createDeferrerEngine,
  type Deferrer,
  type DeferrerControls,
  type DeferrerOptions,
} from './deferrer.js';

/** Debounces work by key, as autosave needs. */
export function createDeferrer(options?: DeferrerOptions): Deferrer {
  const rawOptions = options ?? {};
  checkOnHide(rawOptions);
  const { controls, getSnapshot, subscribe } = createDeferrerEngine(() => rawOptions);
  const subscriptions = new Set<Unsubscribe>();
  let isDisposed = false;

  function subscribeUntilDisposed(listener: () => void): Unsubscribe {
    const stop = subscribe(listener);
    subscriptions.add(stop);
    return () => {
      subscriptions.delete(stop);
      stop();
    };
  }

  const own: DeferrerControls & Disposer = {
    ...controls,
    defer: (...args) => void (isDisposed || controls.defer(...args)),
    dispose() {
      isDisposed = true;
      for (const stop of subscriptions) stop();
      controls.clear();
    },
  };
  return withSnapshot({ getSnapshot, subscribe: subscribeUntilDisposed }, own);
}
