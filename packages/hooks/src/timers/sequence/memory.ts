import type { Clock, Unsubscribe } from '../../clock/clock.js';
import type { Link, StoredSequence } from '../internal/link.js';
import type { Playhead } from './playhead.js';

/** Another tab's pause is heard of late, and so may give this much time back without being a restart. */
const SAME_TIME_MS = 1000;

type StoredRun = StoredSequence['run'];

/** What an earlier visit or another tab has stored. */
export interface Found {
  run: StoredRun;
  /** Whether it is of an earlier visit. */
  isRestored: boolean;
}

/** Keeps a playhead and its stored record in step. */
export class Memory<Input> {
  /** The `interval` option, which the `setInterval` control may have overridden. */
  interval: number;
  readonly #link: Link<StoredSequence>;
  readonly #head: Playhead<Input>;
  readonly #clock: Clock;
  /** What is to be stored. */
  #record: StoredRun | undefined;
  /** That of the last record to be read or written. */
  #sharedId: number | undefined;

  constructor(link: Link<StoredSequence>, head: Playhead<Input>, clock: Clock) {
    this.#link = link;
    this.#head = head;
    this.#clock = clock;
    this.interval = head.interval;
  }

  /** The record, if it has a change that this tab would not come to by its own ticks. */
  read(): Found | undefined {
    const found = this.#clock.isProvisional ? undefined : this.#link.load();
    if (!found) return;
    const hasOnlyTicked = found.run.changeId === this.#sharedId;
    if (!hasOnlyTicked) this.#sharedId = found.run.changeId;
    else if (this.#record?.changeId === this.#sharedId) this.#record = found.run;
    return hasOnlyTicked ? undefined : found;
  }

  /** Puts the playhead where the record says. */
  adopt({ run, isRestored }: Found): void {
    const head = this.#head;
    this.#record = run;
    head.interval = run.interval ?? this.interval;
    head.isStarted = true;
    // The hold of an earlier visit is over, and steps that are due tick before a new one begins.
    const isGoing = run.isHeld || run.status === 'running';
    const isHeldHere = isGoing && head.isHeld && (run.remaining > 0 || run.end === undefined);
    const isHeld = isHeldHere || (run.isHeld && !isRestored);
    const { pass, index } = head.position;
    const isSameStep = run.pass === pass && run.index === index;
    const isRearmed = !isSameStep || run.remaining > head.left + SAME_TIME_MS;
    head.carryOver(run, isRearmed ? 'rearm' : 'adjust', isHeld);
    if (isHeld !== run.isHeld) this.noteChange();
  }

  /** Notes that a control was used, which wins over a record that is found later. */
  touch(): void {
    this.#link.touch();
  }

  /** Notes a change that other tabs cannot foresee. */
  noteChange(changeId = Math.random()): void {
    const { place, interval, run } = this.#head;
    const ownInterval = interval === this.interval ? undefined : interval;
    this.#record = { ...place, end: run.end, interval: ownInterval, changeId };
  }

  /** Notes a tick, which other tabs make for themselves. */
  noteTick(): void {
    this.noteChange(this.#record?.changeId);
  }

  save(): void {
    if (!this.#record || this.#clock.isProvisional) return;
    this.#sharedId = this.#record.changeId;
    this.#link.save({ run: this.#record });
  }

  subscribe(listener: () => void): Unsubscribe {
    return this.#link.subscribe(listener);
  }
}
