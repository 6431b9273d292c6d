import type { Clock, ClockOption, Unsubscribe } from '../clock/clock.js';
import { emit, type Listeners } from '../clock/internal/emitter.js';
import { prefersReducedMotion } from '../clock/internal/page.js';
import { systemClock } from '../clock/system-clock.js';
import { badValue, toCount } from '../time/internal/bad-value.js';
import { toLength, type Duration } from '../time/duration.js';
import { toCurve, type Easing } from '../time/easing.js';
import { createAlarm } from './internal/alarm.js';
import { createLive, createStore, type Disposer, type Live, type Store } from './internal/live.js';

export type AnimationStatus = 'idle' | 'running' | 'paused' | 'completed' | 'invalid';

export interface AnimationOptions extends ClockOption {
  /**
   * The time that one pass from `from` to `to` takes.
   * @default 1000
   */
  duration?: Duration;
  /** @default 'linear' */
  easing?: Easing;
  /** @default 0 */
  from?: number;
  /** @default 1 */
  to?: number;
  /** @default true */
  autoStart?: boolean;
  /**
   * How many passes to make. `true` or `Infinity` never ends.
   * @default 1
   */
  repeat?: number | boolean;
  /** Receives the value on every frame. */
  onFrame?: (value: number) => void;
  /** Called when a movement reaches its end, in a hidden tab too. */
  onComplete?: () => void;
}

export interface AnimationSnapshot {
  readonly value: number;
  readonly status: AnimationStatus;
}

export interface AnimationControls {
  /** Plays towards `to` from where it is. At the end, it plays again from the start. */
  forward(): void;
  /** Plays back towards `from`. */
  reverse(): void;
  /** Holds the present value. */
  stop(): void;
  /** Returns to `from`, idle. */
  reset(): void;
  /** Jumps to a point of the pass, from 0 to 1. A running animation carries on from there. */
  seek(t: number): void;
  /** Moves from the present value to any other, over one `duration`. */
  animateTo(value: number): void;
}

export interface AnimatedProgress extends AnimationControls, Store<AnimationSnapshot>, Disposer {}

export interface AnimationEngine extends Live<AnimationSnapshot> {
  controls: AnimationControls;
  getServerSnapshot(): AnimationSnapshot;
  connect(): Unsubscribe;
}

/** A movement along a track, measured in passes. */
interface Motion {
  status: AnimationStatus;
  position: number;
  target: number;
  /** The values at the two ends of a pass, when `animateTo` has replaced `from` and `to`. */
  track?: [number, number];
  /** When it left `position`, on the steady clock, and how long a pass takes. */
  timing?: { since: number; length: number; isReduced: boolean };
}

function finite(value: number, name: string): number {
  if (!Number.isFinite(value)) throw badValue(name, value, 'use a finite number');
  return value;
}

const passesOf = ({ repeat }: AnimationOptions): number =>
  repeat === true || repeat === Infinity
    ? Infinity
    : toCount(repeat === false ? 1 : (repeat ?? 1), 'repeat');

export const lengthOf = ({ duration = 1000 }: AnimationOptions): number =>
  toLength(duration, 'duration');

/** The value at a point of a pass. The ends are exact, whatever the curve. */
export function valueAt(t: number, { from = 0, to = 1, easing }: AnimationOptions): number {
  const span = finite(to, 'to') - finite(from, 'from');
  const curve = toCurve(easing);
  return t <= 0 ? from : t >= 1 ? to : from + span * curve(t);
}

/** The point within its pass of a position. A whole number is the end of a pass. */
const withinPass = (position: number): number => position && (position % 1 || 1);

export function createAnimationEngine(
  getOptions: () => AnimationOptions,
  clock: Clock,
): AnimationEngine {
  const changes: Listeners = new Set();
  const alarm = createAlarm(clock, finish);
  const initialStatus = getOptions().autoStart === false ? 'idle' : 'running';
  let motion: Motion = {
    status: initialStatus,
    position: 0,
    target: passesOf(getOptions()),
  };

  function position(): number {
    const { position, target, timing } = motion;
    if (!timing) return position;
    if (!timing.length) return Math.min(1, target);
    const travelled = (clock.steady() - timing.since) / timing.length;
    return target > position
      ? Math.min(target, position + travelled)
      : Math.max(target, position - travelled);
  }

  function value(at = position()): number {
    const { track, target, timing } = motion;
    const t = timing?.isReduced ? Math.min(1, target) : withinPass(at);
    return valueAt(t, track ? { ...getOptions(), from: track[0], to: track[1] } : getOptions());
  }

  function move(next: Omit<Motion, 'timing'>): void {
    motion = { ...next, timing: undefined };
    let due = Infinity;
    if (next.status === 'running') {
      const timing = {
        since: clock.steady(),
        length: lengthOf(getOptions()),
        isReduced: prefersReducedMotion(),
      };
      motion.timing = timing;
      due = timing.since + Math.abs(next.target - next.position) * timing.length;
    }
    alarm.set(Number.isFinite(due) ? due : undefined);
    emit(changes);
  }

  function finish(): void {
    move({ ...motion, status: 'completed', position: motion.target });
    getOptions().onComplete?.();
  }

  function animateTo(end: number): void {
    move({ status: 'running', position: 0, target: 1, track: [value(), finite(end, 'value')] });
  }

  return {
    ...createLive<AnimationSnapshot>(clock, changes, (rate) => [
      { value: value(rate ? position() : motion.position), status: motion.status },
      motion.timing && !motion.timing.isReduced ? 1 : undefined,
    ]),
    getServerSnapshot: () => ({ value: valueAt(0, getOptions()), status: initialStatus }),
    controls: {
      forward() {
        if (motion.track) return animateTo(valueAt(1, getOptions()));
        const target = passesOf(getOptions());
        move({ status: 'running', position: position() < target ? position() : 0, target });
      },
      reverse() {
        if (motion.track) return animateTo(valueAt(0, getOptions()));
        move({ status: 'running', position: withinPass(position()), target: 0 });
      },
      stop() {
        if (motion.status === 'running')
          move({ ...motion, status: 'paused', position: position() });
      },
      reset: () => move({ status: 'idle', position: 0, target: 1 }),
      seek(t) {
        const point = Math.min(1, Math.max(0, finite(t, 't')));
        const status = motion.status === 'running' ? 'running' : 'paused';
        move({ status, position: point, target: motion.target });
      },
      animateTo,
    },
    connect() {
      if (motion.status === 'running' && !motion.timing) move(motion);
      return alarm.connect();
    },
  };
}

/** An animated number that lives outside React. All animations of a clock share one frame loop. */
export function createAnimatedProgress(options: AnimationOptions = {}): AnimatedProgress {
  const { clock = systemClock, onFrame } = options;
  // Bad options are refused here rather than on the first frame.
  lengthOf(options);
  valueAt(0, options);
  const engine = createAnimationEngine(() => options, clock);
  const stopFrames = onFrame && engine.watch('frame', ({ value }) => onFrame(value));
  const disconnect = engine.connect();
  return {
    ...engine.controls,
    ...createStore(engine, 'frame'),
    dispose() {
      stopFrames?.();
      disconnect();
    },
  };
}
