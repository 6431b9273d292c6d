import type { Unsubscribe } from '../../clock/clock.js';
import { emit } from '../../clock/internal/emitter.js';
import type { Run } from '../countdown/run.js';
import type { Deliver, Engine } from '../internal/engine.js';
import { batch } from '../internal/event-queue.js';
import { Holders } from '../internal/holders.js';
import { LiveValue, unwatchAll, type Sample } from '../internal/live.js';
import { createControls, createStepTimer } from './controls.js';
import { autoStart, correct, pause, setSpeed, stop, type Move } from './moves.js';
import {
  DEFAULT_INTERVAL,
  hasNoTimeToShow,
  differsOnlyInSourceIdentity,
  type CheckedOptions,
  type PlannedSource,
} from './options.js';
import { hasEnded, type SequenceStatus } from './place.js';
import { haveSameSteps } from './plan.js';
import { Player, type PlayerListener, type Callbacks } from './player.js';
import { Playhead } from './playhead.js';
import { Snapshots, type Shown } from './snapshot.js';
import type { StepTimer } from './step-timer.js';
import type { SequenceControls } from './types.js';
import { createWaits, type Awaiters } from './waits.js';

interface CreateOptions<Input, Output> {
  /** The engine that this one replaces. */
  previous?: SequenceEngine<Input, Output>;
  /** During hydration, the record is not read until the sequence is connected. */
  isHydrating?: boolean;
  /** Whether it starts paused. A stored run wins over this. */
  startsPaused?: boolean;
}

const finiteOr = (interval: number | undefined, fallback: number): number =>
  Number.isFinite(interval) ? interval! : fallback;

/**
 * One sequence under changing options. If it was created with all its values, it has a player.
 * Otherwise it only waits, and passes the controls that were used to the engine that replaces it.
 */
export class SequenceEngine<Input, Output>
  extends LiveValue<Shown<Input, Output>>
  implements Engine<CheckedOptions<Input>, Callbacks<Input, Output>, Shown<Input, Output>>
{
  readonly controls: Omit<SequenceControls<Output>, 'timer'>;
  readonly stepTimer: StepTimer;
  /** `undefined` without a source. */
  readonly #head: Playhead<Input> | undefined;
  readonly #player: Player<Input, Output> | undefined;
  readonly #snapshots = new Snapshots<Input, Output>();
  readonly #serverSnapshot: Shown<Input, Output>;
  /** The owner's own hold is stored under `this`. */
  readonly #holders = new Holders();
  #awaiters: Awaiters<Output> = { outputs: new Set(), endings: new Set() };
  #callbacks: Callbacks<Input, Output>;
  /** The options of the latest commit. */
  #options: CheckedOptions<Input>;
  /** The options that the playhead uses. They lag behind while overdue ticks must run first. */
  #applied: CheckedOptions<Input>;
  /** How many commits' options are waiting for those ticks. */
  #unapplied = 0;
  /** The latest source and interval that the playhead has been given. */
  #source: PlannedSource<Input> | undefined;
  #interval: number;
  /** Replayed on the engine that replaces this one when the values come. */
  #controlsUsedWhileWaiting: Move[] = [];
  /** The engine that this one replaces. Cleared at this one's first commit. */
  #previous: SequenceEngine<Input, Output> | undefined;
  #isDisposed = false;

  constructor(
    options: CheckedOptions<Input>,
    callbacks: Callbacks<Input, Output>,
    { previous, isHydrating, startsPaused }: CreateOptions<Input, Output>,
  ) {
    super(options.clock);
    this.#options = this.#applied = options;
    this.#callbacks = callbacks;
    this.#source = options.source;
    this.#interval = finiteOr(options.interval, DEFAULT_INTERVAL);
    this.#holders.update(this, options.isHeld);
    this.#head = this.#createHead();
    if (startsPaused) pause(this.#head!, options.source!);
    this.#player = options.isWaiting ? undefined : this.#createPlayer(this.#head!);
    this.#serverSnapshot = this.read(null);

    const owner = {
      control: (move: Move) => batch(() => this.#control(move)),
      getPlan: () => this.#options.source?.plan,
    };
    this.stepTimer = createStepTimer(this.clock, owner, {
      getRun: () => this.#stepRun,
      isRestoring: () => !!this.#player?.isRestoring,
      catchUp: () => this.catchUp(),
      setHold: (holder, isHeld) => this.#setHold(holder, isHeld),
    });
    if (!isHydrating) this.#player?.load();
    if (previous) this.#takeOver(previous);
    this.controls = {
      ...createControls(owner),
      ...createWaits(this.#awaiters, () => this.#status),
    };
    if (this.#head) this.#head.publish = this.#publishChange;
  }

  #createHead(): Playhead<Input> | undefined {
    const options = this.#options;
    if (!options.source) return;
    const head = new Playhead(options.source.plan, this.#interval, this.clock);
    head.isHeld = this.#isHeld;
    head.enter('idle', head.plan.atOrAfter(0));
    if (options.autoStart) autoStart(head, options.source);
    return head;
  }

  #createPlayer(head: Playhead<Input>): Player<Input, Output> {
    const { clock, persist, runId } = this.#options;
    // With a missing or bad id, the record might belong to another run.
    const link =
      runId === null
        ? undefined
        : persist?.linkSequence(() => ({ shape: head.plan.shape, runId }), clock);
    const listener: PlayerListener<Output> = {
      onOutput: (output) => emit(this.#awaiters.outputs, output),
      onStepEnd: (completion) => this.stepTimer.complete(completion, head.status === 'finished'),
      onDisposed: () => unwatchAll(this),
    };
    const player = new Player(head, listener, clock, link);
    player.callbacks = this.#callbacks;
    return player;
  }

  /** Takes over the controls and the promises of a sequence that was waiting for its values. */
  #takeOver(previous: SequenceEngine<Input, Output>): void {
    this.#previous = previous;
    if (!previous.#player) this.#awaiters = previous.#awaiters;
    for (const move of previous.#controlsUsedWhileWaiting) this.#move(move);
  }

  /** Whether this engine can serve these options. It is kept while a value is missing. */
  isFor(options: CheckedOptions<Input>): boolean {
    const last = this.#options;
    const { clock, persist, runId, source } = options;
    if (clock !== last.clock || persist !== last.persist || runId !== last.runId) return false;
    if (!this.#player) return options.isWaiting && source?.plan.shape === last.source?.plan.shape;
    if (runId != null) return true;
    if (!source) return !options.error;
    // Without a `runId`, a finished sequence plays again when its source comes back.
    if (!last.source && this.#status === 'finished') return false;
    return haveSameSteps(source.plan, (last.source ?? this.#source!).plan);
  }

  get #status(): SequenceStatus {
    return this.#head?.status ?? (this.#isDisposed ? 'stopped' : 'idle');
  }

  get #isHeld(): boolean {
    return this.#holders.size > 0 || this.#options.interval === Infinity;
  }

  get #stepRun(): Run {
    const { error } = this.#options;
    if (error) return { status: 'invalid', error };
    const head = this.#head;
    return !head || head.isUntimed || hasNoTimeToShow(this.#applied)
      ? { status: 'unset' }
      : head.run;
  }

  getServerSnapshot(): Shown<Input, Output> {
    return this.#serverSnapshot;
  }

  sample(): Sample<Shown<Input, Output>> {
    return { snapshot: this.preview(this.#options) };
  }

  preview(options: CheckedOptions<Input>): Shown<Input, Output> {
    const head = this.#head;
    const isHeld = this.#holders.wouldHold(this, options.isHeld);
    return this.#snapshots.of(head, options, {
      starts: options.autoStart && !this.#applied.autoStart,
      // If these options do not change the hold, the run may still be held by another tab.
      isHeld: isHeld === head?.isHeld ? !!head.run.isHeld : isHeld,
    });
  }

  readonly #publishChange: Playhead<Input>['publish'] = (cause, change) =>
    this.stepTimer.update(cause, () => {
      change();
      if (hasEnded(this.#status)) emit(this.#awaiters.endings, this.#status);
      this.publish();
    });

  override catchUp(): void {
    this.#player?.catchUp();
  }

  #move(move: Move): void {
    const apply = (): void => this.#head && move(this.#head, this.#source!);
    if (this.#options.isWaiting) this.#controlsUsedWhileWaiting.push(move);
    if (this.#player) this.#player.control(apply);
    else if (!this.#isDisposed) apply();
  }

  #control(move: Move): void {
    this.#player?.start();
    this.#move(move);
    this.#player?.settle();
  }

  /** Applies a change that is not a control. A stored run wins over it. */
  #change(apply: (head: Playhead<Input>) => void): void {
    const head = this.#head;
    const player = this.#player;
    if (!player) return head && apply(head);
    player.start();
    player.change(() => apply(head!));
    player.settle();
  }

  #setHold(holder: object, isHeld: boolean): void {
    if (!this.#holders.update(holder, isHeld)) return;
    const holds = this.#isHeld;
    batch(() => this.#change((head) => head.setHeld(holds)));
  }

  get callbacks(): Callbacks<Input, Output> {
    return this.#callbacks;
  }

  set callbacks(callbacks: Callbacks<Input, Output>) {
    this.#callbacks = callbacks;
    if (!this.#unapplied) this.#handOverCallbacks();
  }

  /**
   * Callbacks from a render with a missing value are not used for the ticks that fall due
   * meanwhile.
   */
  #handOverCallbacks(): void {
    if (this.#player && !this.#options.isWaiting) this.#player.callbacks = this.#callbacks;
  }

  setOptions(options: CheckedOptions<Input>): void {
    if (this.#previous) this.#previous.#handOverTo(options);
    this.#previous = undefined;
    // The run may have been restored at its end, which settles the promises that were taken over.
    if (hasEnded(this.#status)) emit(this.#awaiters.endings, this.#status);
    const last = this.#options;
    if (options === last) return;
    this.#options = options;
    if (!options.isWaiting) this.#controlsUsedWhileWaiting = [];
    if (differsOnlyInSourceIdentity(options, last)) return this.#adoptEqualSource();

    const wasHeld = this.#holders.size > 0 || last.interval === Infinity;
    this.#holders.update(this, options.isHeld);
    const holds = this.#isHeld === wasHeld ? undefined : this.#isHeld;
    this.#player?.setWaiting(options.isWaiting);
    if (!this.#head) return this.#publishChange('adjust', () => (this.#applied = options));
    this.#unapplied++;
    this.#change((head) => this.#applyOptions(head, options, holds));
  }

  /**
   * An inline source is a new object in each render. With equal content, it can be swapped in at
   * once.
   */
  #adoptEqualSource(): void {
    if (this.#unapplied) return;
    this.#applied = this.#options;
    this.#source = this.#options.source!;
    this.#head!.plan = this.#source.plan;
  }

  #applyOptions(
    head: Playhead<Input>,
    options: CheckedOptions<Input>,
    holds: boolean | undefined,
  ): void {
    const last = this.#applied;
    const source = (this.#source = options.source ?? this.#source!);
    const interval = finiteOr(options.interval, this.#interval);
    this.#applied = options;
    this.#unapplied--;
    this.#handOverCallbacks();
    correct(head, source.plan);
    if (interval !== this.#interval) {
      this.#interval = interval;
      this.#player?.setOptionInterval(interval);
      setSpeed(interval)(head, source);
    }
    if (holds !== undefined) head.setHeld(holds);
    if (options.autoStart && !last.autoStart) autoStart(head, source);
    // A value that goes missing or comes back changes the snapshot, though the playhead has not
    // moved.
    this.#publishChange('adjust', () => {});
  }

  /** Called at the commit of the engine that replaces this one. */
  #handOverTo(options: CheckedOptions<Input>): void {
    // The promises of a sequence that never began now belong to the new engine.
    if (!this.#player) this.#awaiters = { outputs: new Set(), endings: new Set() };
    // The values are back, so steps that ended meanwhile tick now, unless `runId` has changed.
    else if (options.runId === this.#options.runId) this.#player.setWaiting(options.isWaiting);
  }

  connect(): Unsubscribe {
    return this.#player?.connect() ?? (() => {});
  }

  dispose(deliver?: Deliver): void {
    this.#isDisposed = true;
    if (this.#player) return this.#player.dispose(deliver);
    if (this.#head) stop(this.#head);
    emit(this.#awaiters.endings, this.#status);
    unwatchAll(this);
  }
}
