import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { prefersReducedMotion } from '../../clock/internal/page.js';
import { createAlarm, type PlainAlarm } from '../internal/alarm.js';
import { LiveValue, type Live, type Sample } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import {
  adapt,
  advance,
  atStart,
  complete,
  forward,
  glide,
  resume,
  reverse,
  seek,
  start,
  stop,
  valueOf,
  type Motion,
} from './motion.js';
import { finite, type Setting } from './setting.js';
import type { AnimationControls, AnimationSnapshot } from './types.js';

/** What a hook needs of an animation, be it one of its own or the progress of a countdown. */
export interface Animator extends Live<AnimationSnapshot> {
  readonly controls: AnimationControls;
  getServerSnapshot(): AnimationSnapshot;
  /** Takes a new setting. Without one, the value holds still until there is one again. */
  configure(setting: Setting | undefined): void;
  /** For a hook's `autoStart` turning true. */
  autoStart(): void;
  connect(): Unsubscribe;
}

/** The shell around a motion: it applies changes, arms the timer and tells listeners. */
export class AnimationEngine extends LiveValue<AnimationSnapshot> implements Animator {
  readonly #serverSnapshot: AnimationSnapshot;
  readonly #alarm: PlainAlarm;
  #setting: Setting;
  #motion: Motion;
  #isWaiting = true;
  /** When the motion left its position, on the steady clock, while it is moving. */
  #movingSince: number | undefined;
  #isReduced = false;

  readonly controls: AnimationControls = {
    start: () => this.#control(start),
    pause: () => this.#control(stop),
    resume: () => this.#control(resume),
    forward: () => this.#control(forward),
    reverse: () => this.#control(reverse),
    stop: () => this.#control(stop),
    reset: () => this.#control((_motion, setting) => atStart('idle', setting)),
    seek: (t) => this.#control((motion) => seek(motion, finite(t, 't'))),
    animateTo: (value) =>
      this.#control((motion, setting) => glide(motion, setting, finite(value, 'value'))),
  };

  constructor(setting: Setting, autoStart: boolean, onComplete: () => void, clock: Clock) {
    super(clock);
    this.#setting = setting;
    this.#motion = atStart(autoStart ? 'running' : 'idle', setting);
    this.#serverSnapshot = this.read(null);
    this.#alarm = createAlarm(clock, () => {
      this.#move(complete(this.#motion));
      onComplete();
    });
  }

  /** The motion as it stands at this moment. */
  #present(): Motion {
    const since = this.#movingSince;
    if (since === undefined) return this.#motion;
    return advance(this.#motion, this.clock.steady() - since, this.#setting.length);
  }

  getServerSnapshot(): AnimationSnapshot {
    return this.#serverSnapshot;
  }

  sample(rate: Rate): Sample<AnimationSnapshot> {
    const isMoving = this.#movingSince !== undefined;
    const isJumping = isMoving && this.#isReduced;
    // With no rate the value holds still between changes.
    const motion = isJumping ? advance(this.#motion, 0, 0) : rate ? this.#present() : this.#motion;
    return {
      snapshot: { value: valueOf(motion, this.#setting), status: motion.status },
      changesIn: isMoving && !isJumping ? 1 : undefined,
    };
  }

  #move(motion: Motion): void {
    const isMoving = motion.status === 'running' && !this.#isWaiting;
    const now = this.clock.steady();
    const due = now + Math.abs(motion.target - motion.position) * this.#setting.length;
    this.#motion = motion;
    this.#movingSince = isMoving ? now : undefined;
    this.#isReduced = prefersReducedMotion();
    this.#alarm.set(isMoving && Number.isFinite(due) ? due : undefined);
    this.publish();
  }

  override catchUp(): void {
    this.#alarm.catchUp();
  }

  #control(change: (motion: Motion, setting: Setting) => Motion): void {
    this.catchUp();
    this.#move(change(this.#present(), this.#setting));
  }

  configure(setting: Setting | undefined): void {
    this.#control((motion, before) => {
      this.#isWaiting = !setting;
      this.#setting = setting ?? before;
      return adapt(motion, before, this.#setting);
    });
  }

  autoStart(): void {
    if (this.#motion.status === 'idle') this.controls.forward();
  }

  connect(): Unsubscribe {
    const disconnect = this.#alarm.connect();
    return () => {
      this.catchUp();
      disconnect();
    };
  }
}
