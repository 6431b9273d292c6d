import { createClock, systemClock, type Clock } from '@tminus/hooks';

export interface Travel {
  clock: Clock;
  /** 0 stops time. */
  setSpeed(speed: number): void;
  skip(ms: number): void;
}

/** A clock that starts at the present, and then runs at any speed. */
export function createTravel(): Travel {
  let speed = 1;
  let anchor = { real: systemClock.steady(), time: systemClock.now() };
  let wake: (() => void) | undefined;

  const read = (): number => anchor.time + (systemClock.steady() - anchor.real) * speed;

  function change(nextSpeed: number, skipped: number): void {
    anchor = { time: read() + skipped, real: systemClock.steady() };
    speed = nextSpeed;
    wake?.();
  }

  // While time is stopped nothing is scheduled. The wake that restarts it schedules everything again.
  const clock = createClock({
    now: () => Math.floor(read()),
    monotonic: read,
    steady: read,
    setHostTimeout: (delay, callback) =>
      speed || delay <= 0 ? systemClock.setTimer(delay / (speed || 1), callback).cancel : () => {},
    requestFrame: (callback) => (speed ? systemClock.requestFrame(callback) : () => {}),
    onWake(listener) {
      wake = listener;
      return systemClock.onWake(listener);
    },
  });

  return { clock, setSpeed: (next) => change(next, 0), skip: (ms) => change(speed, ms) };
}
