import type { Clock, Unsubscribe } from '../../clock/clock.js';
import { report } from '../../clock/internal/emitter.js';
import { lastPassing } from '../../time/internal/bisect.js';
import { SECOND } from '../../time/units.js';
import type { Completion } from '../countdown/types.js';
import { Alarm } from '../internal/alarm.js';
import type { Deliver } from '../internal/engine.js';
import { batch, enqueue } from '../internal/event-queue.js';
import type { Link, StoredSequence } from '../internal/link.js';
import { Backlog } from './backlog.js';
import { RecordSync } from './record-sync.js';
import { stop } from './moves.js';
import { countIn } from './place.js';
import type { Playhead } from './playhead.js';
import type { SequenceOptions } from './types.js';

/**
 * An endless sequence makes up for missed ticks within this time. If it is further behind, it
 * skips.
 */
const CATCH_UP_MS = SECOND;

export type Callbacks<Input, Output> = Pick<
  SequenceOptions<Input, Output>,
  'transform' | 'onTick' | 'onComplete'
>;

/** What a player tells its engine, beside calling the app. */
export interface PlayerListener<Output> {
  /** Called before the playhead leaves the step, for a tick that is not muted. */
  onOutput(output: Output): void;
  onStepEnd(completion: Completion): void;
  onDisposed(): void;
}

/** The output of a tick, or nothing if the transform mutes it or fails. */
function outputOf<Input, Output>(
  { transform }: Callbacks<Input, Output>,
  count: number,
  input: Input,
): { output: Output } | undefined {
  if (!transform) return { output: input as unknown as Output };
  try {
    const output = transform({ count, input });
    return output === null ? undefined : { output };
  } catch (error) {
    report(error);
  }
}

/** Moves a playhead through time: it ends the steps that are due, and follows the stored record. */
export class Player<Input, Output> {
  readonly head: Playhead<Input>;
  /** The callbacks that belong to the options that the playhead uses. */
  callbacks: Callbacks<Input, Output> = {};
  readonly #clock: Clock;
  readonly #listener: PlayerListener<Output>;
  readonly #alarm: Alarm;
  readonly #backlog: Backlog;
  #recordSync: RecordSync<Input> | undefined;
  /** A `'new'` player may belong to a render that React drops, so it stores nothing. */
  #phase: 'new' | 'disconnected' | 'connected' | 'ending' | 'ended' = 'new';
  /** When a value went missing. Steps that end after that time tick once the value is back. */
  #waitingSince: number | undefined;
  /** The tick that another tab's record is on, while this tab is catching up to it. */
  #storedCount: number | undefined;
  /** An end that is found before the step was seen with time left has `wasExpired`. */
  #hasSeenTimeLeft = false;
  /** Where the app's callbacks go. `dispose` may hold them back, or drop them. */
  #deliver: Deliver | undefined = enqueue;

  constructor(
    head: Playhead<Input>,
    listener: PlayerListener<Output>,
    clock: Clock,
    link: Link<StoredSequence> | undefined,
  ) {
    this.head = head;
    this.#listener = listener;
    this.#clock = clock;
    this.#recordSync = link && new RecordSync(link, head, clock);
    this.#alarm = new Alarm(clock, () => this.#wake());
    this.#backlog = new Backlog(clock, {
      isDueBy: (time) =>
        head.run.end !== undefined &&
        head.run.end <= time &&
        head.count < (this.#storedCount ?? Infinity),
      canTick: () =>
        (this.#phase === 'connected' || this.#phase === 'ending') &&
        !this.isRestoring &&
        head.run.end! <= (this.#waitingSince ?? Infinity),
      tick: (until) => this.#tick(until),
      onCaughtUp: () => this.#onCaughtUp(),
    });
  }

  /** Whether it has a record that cannot be read until a server clock has synced. */
  get isRestoring(): boolean {
    return !!this.#recordSync && !!this.#clock.isProvisional;
  }

  get isBehind(): boolean {
    return this.#backlog.isBehind;
  }

  /**
   * Loads what an earlier visit or another tab has stored, after this tab's ticks up to that step.
   */
  load(): void {
    const found = this.#waitingSince === undefined ? this.#recordSync?.read() : undefined;
    if (!found) return;
    this.#storedCount = found.isRestored ? 0 : countIn(this.head.plan, found.run);
    this.#backlog.add((at) => {
      const wasUnderWay = this.head.isUnderWay && !found.isRestored;
      this.#storedCount = undefined;
      this.#hasSeenTimeLeft &&= !found.isRestored;
      this.#asOf(at, () => this.#recordSync?.adopt(found));
      this.#noteFinish(wasUnderWay);
    });
  }

  /** Applies a change after anything that is already stored or due. */
  change(apply: () => void): void {
    this.load();
    this.#backlog.add((at) => this.#apply(apply, at));
  }

  /**
   * Like `change`, for a control. One that is called from a tick acts at once, before later ticks.
   */
  control(apply: () => void): void {
    const isFromTick = this.#backlog.isTicking;
    if (this.#phase === 'ended' || (this.#phase === 'ending' && !isFromTick)) return;
    const applyAndTouch = (): void => {
      const before = this.head.run;
      apply();
      if (this.head.run !== before) this.#recordSync?.touch();
    };
    if (isFromTick) return this.#apply(applyAndTouch);
    if (this.isRestoring && this.isBehind) this.#recordSync!.touch();
    this.change(applyAndTouch);
  }

  /** Notes the `interval` option. A record stores an interval only if it differs from this. */
  setOptionInterval(interval: number): void {
    if (this.#recordSync) this.#recordSync.interval = interval;
  }

  setWaiting(isWaiting: boolean): void {
    this.#waitingSince = isWaiting ? (this.#waitingSince ?? this.#clock.steady()) : undefined;
  }

  #asOf(at: number | undefined, change: () => void): void {
    this.head.asOf = at;
    try {
      change();
    } finally {
      this.head.asOf = undefined;
    }
  }

  #apply(change: () => void, at?: number): void {
    const { run, isUnderWay } = this.head;
    this.#asOf(at, () => {
      change();
      if (this.head.run !== run) this.#recordSync?.noteChange();
    });
    this.#noteFinish(isUnderWay);
  }

  #noteFinish(wasUnderWay: boolean): void {
    if (wasUnderWay && this.head.status === 'finished')
      this.#alarm.notify(() => this.callbacks.onComplete?.bind(undefined, { wasExpired: false }));
  }

  #save(): void {
    const isBehindRecord = this.#storedCount !== undefined;
    const isUnseen = this.#waitingSince !== undefined && !this.#backlog.isTicking;
    if (this.#phase !== 'new' && !isBehindRecord && !isUnseen) this.#recordSync?.save();
  }

  /**
   * The next tick to fire. An endless sequence that is far behind skips to the latest due by
   * `until`.
   */
  #countBy(until: number): number {
    const { head } = this;
    const { count, plan, run } = head;
    if (plan.ticks < Infinity || until - run.end! <= CATCH_UP_MS) return count;
    const isOver = (at: number): boolean =>
      head.endOf(at) <= until &&
      !plan.has('waits', count + 1, at + 1) &&
      !plan.has('untimed', count + 1, at + 1);
    return plan.atOrBefore(lastPassing(count, (this.#storedCount ?? 2 ** 52) - 1, isOver));
  }

  #tick(until: number): void {
    const { head } = this;
    const count = this.#countBy(Math.min(until, this.#waitingSince ?? until));
    const { entry } = head;
    const step = head.plan.stepAt(count);
    const info = { ...step, count, lateness: this.#clock.steady() - head.endOf(count) };
    const result = outputOf(this.callbacks, count, step.value);
    // The transform may have stopped the sequence, moved it, or given this step more time.
    if (!head.isUnderWay || head.entry !== entry || head.left > 0) return;

    if (result) {
      head.output = result.output;
      this.#listener.onOutput(result.output);
    }
    head.advance(count);
    // The record is written before the app is called, in case the app then reloads.
    this.#recordSync?.noteTick();
    this.#save();
    const completion = { wasExpired: !this.#hasSeenTimeLeft };
    const { onTick, onComplete } = this.callbacks;
    if (result) this.#deliver?.(() => onTick?.(result.output, info));
    this.#listener.onStepEnd(completion);
    if (head.status === 'finished') this.#deliver?.(() => onComplete?.(completion));
  }

  /** Ends the steps that are due, and then makes the changes that were waiting for them. */
  catchUp(): void {
    if (this.#phase === 'connected') this.#backlog.catchUp();
  }

  /**
   * Stores the run, sets the alarm for the end of the step and catches up. Called after every
   * change.
   */
  settle(): void {
    if (this.#backlog.isTicking) return;
    this.#arm();
    this.catchUp();
  }

  #arm(): void {
    const isOn = this.#phase === 'connected' && this.#waitingSince === undefined;
    const { isBehind } = this;
    if (!isBehind) this.#save();
    this.#hasSeenTimeLeft = isOn && (this.#hasSeenTimeLeft || !(isBehind || this.head.isUntimed));
    this.#alarm.set(this.isRestoring ? undefined : this.head.run.end);
    this.#alarm.setEnabled(isOn);
  }

  #onCaughtUp(): void {
    if (this.#phase === 'ending') return this.#end();
    if (this.head.isUntimed) this.load();
    // A run that was restored under a hold has now caught up.
    if (this.head.isHeld && !this.isBehind) this.#apply(() => this.head.setHeld(true));
    this.#arm();
  }

  #wake(): void {
    batch(() => {
      this.load();
      this.settle();
    });
  }

  /** Starts the time of the first step. */
  start(): void {
    const { head } = this;
    if (this.#phase === 'new') this.#phase = 'disconnected';
    if (head.isStarted) return;
    head.isStarted = true;
    if (head.status === 'running') this.#apply(() => head.put('running'));
  }

  /** Calls no callback itself. Overdue ticks are left to the alarm or to a watcher. */
  connect(): Unsubscribe {
    this.load();
    this.start();
    this.#phase = 'connected';
    const stopFollowing = this.#recordSync?.subscribe(() => this.#wake());
    this.#arm();
    return () => {
      this.catchUp();
      if (this.#phase === 'connected') this.#phase = 'disconnected';
      stopFollowing?.();
      this.#arm();
    };
  }

  /** Stops, and leaves the record as it is. With `deliver`, it first makes the ticks that are due. */
  dispose(deliver?: Deliver): void {
    if (this.#phase === 'ending' || this.#phase === 'ended') return;
    this.#phase = 'ending';
    this.#deliver = deliver;
    batch(() => {
      if (!deliver || this.#backlog.isTicking) return this.#end();
      this.change(() => this.#end());
      this.#backlog.catchUp();
    });
  }

  #end(): void {
    if (this.#phase === 'ended') return;
    this.#phase = 'ended';
    this.#recordSync = undefined;
    this.#alarm.dispose(this.#deliver);
    stop(this.head);
    this.#listener.onDisposed();
  }
}
