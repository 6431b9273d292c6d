import type { Clock, Timer, Unsubscribe } from '../../clock/clock.js';

/** One pending moment on the steady clock, which outlasts being disconnected. */
export interface Alarm {
  /** Replaces the pending moment. `undefined` clears it. */
  set(due: number | undefined): void;
  isDue(): boolean;
  /** Rings now if the moment has come and the timer is merely late. */
  catchUp(): void;
  /** The alarm holds a timer only while it is connected, as an effect does while it is mounted. */
  connect(): Unsubscribe;
}

export function createAlarm(clock: Clock, ring: () => void): Alarm {
  let pending: number | undefined;
  let timer: Timer | undefined;
  let isConnected = false;

  const isDue = (): boolean => pending !== undefined && pending <= clock.steady();

  function fire(): void {
    set(undefined);
    ring();
  }

  function set(due: number | undefined): void {
    timer?.cancel();
    pending = due;
    if (isConnected && due !== undefined) timer = clock.setTimer(due - clock.steady(), fire);
  }

  return {
    set,
    isDue,
    catchUp() {
      if (isConnected && isDue()) fire();
    },
    connect() {
      isConnected = true;
      set(pending);
      return () => {
        isConnected = false;
        timer?.cancel();
      };
    },
  };
}
