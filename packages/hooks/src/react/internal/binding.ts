import type { Unsubscribe } from '../../clock/clock.js';
import type { Live } from '../../timers/internal/live.js';
import type { Rate } from '../../timers/internal/rate.js';

export interface ServerLive<Snapshot> extends Live<Snapshot> {
  getServerSnapshot(rate: Rate): Snapshot;
}

/** The arguments of `useSyncExternalStore`. */
export type Binding<Snapshot> = [
  subscribe: (notify: () => void) => Unsubscribe,
  getSnapshot: () => Snapshot,
  getServerSnapshot: () => Snapshot,
];

/** Binds a live value to one component. It holds still between changes, as a render needs. */
export function bind<Snapshot extends object>(
  live: ServerLive<Snapshot>,
  rate: Rate,
  onChange?: (snapshot: Snapshot, previous: Snapshot) => void,
): Binding<Snapshot> {
  let shown: Snapshot | undefined;
  let served: Snapshot | undefined;
  const getSnapshot = (): Snapshot => (shown ??= live.read(rate));

  return [
    (notify) =>
      live.watch(
        rate,
        (snapshot) => {
          const previous = shown!;
          shown = snapshot;
          notify();
          onChange?.(snapshot, previous);
        },
        getSnapshot(),
      ),
    getSnapshot,
    () => (served ??= live.getServerSnapshot(rate)),
  ];
}
