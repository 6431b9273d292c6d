import type { Clock, Unsubscribe } from '../../clock/clock.js';
import type { Link, StoredSequence } from '../internal/link.js';
import { countIn } from './place.js';
import type { Playhead } from './playhead.js';

/** Another tab's pause arrives late, so it can add this much time without being a restart. */
const SAME_TIME_MS = 1000;

type StoredRun = StoredSequence['run'];

const hasDuration = ({ length, status, end }: StoredRun): boolean =>
  length > 0 && (status !== 'running' || end !== undefined);

/** What an earlier visit or another tab has stored. */
export interface Found {
  run: StoredRun;
  /** Whether the record is from an earlier visit. */
  isRestored: boolean;
}

/** Keeps a playhead and its stored record in step. */
export class RecordSync<Input> {
  /** The `interval` option, which the `setInterval` control may have overridden. */
  interval: number;
  readonly #link: Link<StoredSequence>;
  readonly #head: Playhead<Input>;
  readonly #clock: Clock;
  /** What is to be stored. */
  #record: StoredRun | undefined;
  /** The `changeId` of the last record that was read or written. */
  #sharedId: number | undefined;
  /** The place that another tab has reached since then, by ticks alone. */
  #tickedTo: StoredRun | undefined;

  constructor(link: Link<StoredSequence>, head: Playhead<Input>, clock: Clock) {
    this.#link = link;
    this.#head = head;
    this.#clock = clock;
    this.interval = head.interval;
  }

  /** The record, if it holds a change that this tab's own ticks would not reproduce. */
  read(): Found | undefined {
    const found = this.#clock.isProvisional ? undefined : this.#link.load();
    if (found && found.run.changeId !== this.#sharedId) {
      this.#sharedId = found.run.changeId;
      this.#tickedTo = undefined;
      return found;
    }
    if (found) {
      this.#tickedTo = found.run;
      if (this.#record?.changeId === this.#sharedId) this.#record = found.run;
    }
    return this.#followIfUntimed();
  }

  /** This tab cannot tick on a step with no duration, so it follows a tab that has the duration. */
  #followIfUntimed(): Found | undefined {
    const head = this.#head;
    const run = this.#tickedTo;
    if (!run || !head.isUntimed || head.status !== 'running') return;
    const count = countIn(head.plan, run);
    if (count < head.count || (count === head.count && !hasDuration(run))) return;
    this.#tickedTo = undefined;
    const remaining = run.end === undefined ? run.remaining : run.end - this.#clock.steady();
    return { run: { ...run, remaining }, isRestored: false };
  }

  /** Puts the playhead where the record says. */
  adopt({ run, isRestored }: Found): void {
    const head = this.#head;
    this.#record = run;
    head.interval = run.interval ?? this.interval;
    head.isStarted = true;
    head.borrowedCount = !isRestored && hasDuration(run) ? countIn(head.plan, run) : undefined;
    // A hold from an earlier visit has ended. Overdue steps tick before a new hold begins.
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

  /** Notes a change that other tabs must load, since they cannot predict it. */
  noteChange(changeId = Math.random()): void {
    const { place, interval, run } = this.#head;
    if (changeId !== this.#sharedId) this.#tickedTo = undefined;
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
