import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { prefersReducedMotion } from '../../clock/internal/page.js';
import { Alarm } from '../internal/alarm.js';
import type { Deliver, Engine } from '../internal/engine.js';
import { batch } from '../internal/event-queue.js';
import { isSame, LiveValue, unwatchAll, type Sample } from '../internal/live.js';
import type { Rate } from '../internal/rate.js';
import {
  adapt,
  advance,
  atStart,
  complete,
  directionOf,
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
import { finite, restingAt, type CheckedOptions, type Setting } from './setting.js';
import type { AnimationControls, AnimationOptions, AnimationSnapshot } from './types.js';

export type Callbacks = Pick<AnimationOptions, 'onComplete'>;

/** What a hook needs of an animation, whether it owns that or follows a countdown. */
export interface Animator extends Engine<CheckedOptions, Callbacks, AnimationSnapshot> {
  readonly controls: AnimationControls;
}

const firstMotion = ({ autoStart }: CheckedOptions, setting: Setting): Motion =>
  atStart(autoStart ? 'running' : 'idle', setting);

function statusOf({ status }: Motion, options: CheckedOptions): AnimationSnapshot['status'] {
  if (!options.setting) return options.error ? 'invalid' : 'idle';
  return status === 'running' && options.isHeld ? 'paused' : status;
}

/** Owns a motion: it applies changes, sets the alarm and tells the watchers. */
export class AnimationEngine extends LiveValue<AnimationSnapshot> implements Animator {
  callbacks: Callbacks = {};
  readonly #serverSnapshot: AnimationSnapshot;
  readonly #alarm: Alarm;
  #options: CheckedOptions;
  /** The latest valid setting. It is kept while a value is missing. */
  #setting: Setting | undefined;
  #motion: Motion;
  /** The steady time at which the motion was at its `position`. Set only while it is moving. */
  #movingSince: number | undefined;
  /** The snapshot from the last start, stop or jump. */
  #lastChange: AnimationSnapshot;
  /**
   * Whether a control has been used. Until then, or the first setting, `autoStart` decides the
   * status.
   */
  #isUsed = false;
  #isReduced = false;
  #isConnected = false;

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

  constructor(options: CheckedOptions, clock: Clock) {
    super(clock);
    this.#options = options;
    this.#setting = options.setting;
    this.#motion = firstMotion(options, this.#settingUnder(options));
    this.#serverSnapshot = this.#lastChange = this.#show(this.#motion);
    this.#alarm = new Alarm(clock, () => {
      this.#move(complete(this.#motion));
      this.#alarm.notify(() => this.callbacks.onComplete);
    });
  }

  #settingUnder(options: CheckedOptions): Setting {
    return options.setting ?? this.#setting ?? restingAt(options.from);
  }

  /** The motion as it stands at this moment. */
  #motionNow(): Motion {
    const since = this.#movingSince;
    if (since === undefined) return this.#motion;
    return advance(this.#motion, this.clock.steady() - since, this.#setting!.length);
  }

  #show(motion: Motion, options = this.#options): AnimationSnapshot {
    const setting = this.#settingUnder(options);
    const status = statusOf(motion, options);
    const shown = status === 'running' && this.#isReduced ? advance(motion, 0, 0) : motion;
    return { value: valueOf(shown, setting), status, direction: directionOf(motion, setting) };
  }

  getServerSnapshot(): AnimationSnapshot {
    return this.#serverSnapshot;
  }

  sample(rate: Rate): Sample<AnimationSnapshot> {
    const isSeenToMove =
      this.#movingSince !== undefined && !this.#isReduced && !!this.#options.setting;
    return {
      snapshot: rate && isSeenToMove ? this.#show(this.#motionNow()) : this.#lastChange,
      changesIn: isSeenToMove ? 1 : undefined,
    };
  }

  preview(options: CheckedOptions, rate: Rate): AnimationSnapshot {
    if (isSame(options, this.#options)) return this.read(rate);
    const next = this.#show(this.#motionUnder(options), options);
    return rate && options.setting ? next : this.#changeTo(next);
  }

  /** Keeps the last snapshot if new options neither start nor stop the motion, to save a render. */
  #changeTo(next: AnimationSnapshot): AnimationSnapshot {
    const last = this.#lastChange;
    const goesOn = next.status === 'running' ? !this.#isReduced : this.#options.lacksDuration;
    return goesOn && next.status === last.status ? last : next;
  }

  #motionUnder(options: CheckedOptions): Motion {
    const setting = this.#settingUnder(options);
    if (!this.#setting && !this.#isUsed) return firstMotion(options, setting);
    const present = this.#alarm.isDue ? complete(this.#motion) : this.#motionNow();
    const motion = adapt(present, this.#settingUnder(this.#options), setting);
    const starts = options.autoStart && !this.#options.autoStart && motion.status === 'idle';
    return starts ? forward(motion, setting) : motion;
  }

  #move(motion: Motion, snapshot?: AnimationSnapshot): void {
    const { setting, lacksDuration, isHeld } = this.#options;
    const length = setting || lacksDuration ? this.#setting?.length : undefined;
    const isMoving = motion.status === 'running' && !isHeld && length !== undefined;
    const now = this.clock.steady();
    const due = isMoving ? now + Math.abs(motion.target - motion.position) * length : NaN;
    this.#motion = motion;
    this.#movingSince = isMoving ? now : undefined;
    this.#isReduced = prefersReducedMotion();
    this.#lastChange = snapshot ?? this.#show(motion);
    this.#alarm.set(Number.isFinite(due) ? due : undefined);
    this.publish();
  }

  override catchUp(): void {
    if (this.#alarm.isOn) this.#alarm.catchUp();
  }

  #control(change: (motion: Motion, setting: Setting) => Motion): void {
    this.#alarm.catchUp();
    const motion = change(this.#motionNow(), this.#settingUnder(this.#options));
    this.#isUsed = true;
    batch(() => this.#move(motion));
  }

  setOptions(options: CheckedOptions): void {
    if (isSame(options, this.#options)) return;
    this.#alarm.catchUp();
    const motion = this.#motionUnder(options);
    const snapshot = this.#changeTo(this.#show(motion, options));
    this.#options = options;
    this.#setting = options.setting ?? this.#setting;
    this.#move(motion, snapshot);
    this.#updateAlarmEnabled();
  }

  #updateAlarmEnabled(): void {
    this.#alarm.setEnabled(this.#isConnected && !!this.#options.setting);
  }

  connect(): Unsubscribe {
    this.#isConnected = true;
    if (this.#movingSince === undefined) this.#move(this.#motion);
    this.#updateAlarmEnabled();
    return () => {
      this.catchUp();
      this.#isConnected = false;
      this.#updateAlarmEnabled();
    };
  }

  dispose(deliver?: Deliver): void {
    if (this.#options.setting) this.#alarm.catchUp();
    unwatchAll(this);
    this.#alarm.dispose(deliver);
  }
}
