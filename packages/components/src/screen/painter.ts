import type {
  Clock,
  CountdownSnapshot,
  Rate,
  StopwatchSnapshot,
  Timer,
  Unsubscribe,
} from '@tminus/hooks';
import type { Pacer } from '@tminus/hooks/internal';
import { logIfChanged, type InvalidProps } from '../props/invalid-props.js';
import { otherWindowOf, watchInWindow, type Source } from './other-window.js';
import { offscreenRate, SLOWEST_PACED_RATE, untilMultipleOf } from './rates.js';
import { unwatchVisibility, watchVisibility, type VisibilityListener } from './visibility.js';

export type Shown = CountdownSnapshot | StopwatchSnapshot;

export const isCountdown = (shown: object): shown is CountdownSnapshot => 'remaining' in shown;

export const timeOf = (shown: Shown): number =>
  isCountdown(shown) ? shown.remaining : shown.elapsed;

/** The milliseconds until a running timer reaches the next multiple of a rate. */
const untilTick = (exact: Shown, rate: number): number =>
  untilMultipleOf(rate, isCountdown(exact) ? -exact.remaining : exact.elapsed);

type ClockedSource<Snapshot> = Source<Snapshot> & { clock: Clock };

/** What a widget shows under its current props. Each render makes a new scene. */
export interface Scene<Snapshot extends object = CountdownSnapshot> {
  /** Without a source, the widget is drawn only after each commit. */
  source: ClockedSource<Snapshot> | undefined;
  /** How often the widget can visibly change. */
  rate: Rate | ((exact: Snapshot, root: HTMLElement, repaint: () => void) => Rate);
  /**
   * For how many milliseconds the widget looks the same. With this it is drawn from exact
   * snapshots, and wakes only when it changes.
   */
  lastsFor?: (exact: Snapshot, source: ClockedSource<Snapshot>) => number;
  /** Whether the widget changes so seldom that slowing it down out of sight would save nothing. */
  isSlow?: boolean;
  /** The time left from which the root has `data-urgent`. */
  urgentMs?: number;
  invalidProps: InvalidProps;
  /** What else to do to the root after each commit. */
  onCommit?: (root: HTMLElement) => void;
  /**
   * Writes everything that changes with time, whatever the DOM held before.
   * @param isTick Whether the user has just seen the previous value, so that a change may animate.
   */
  draw(root: HTMLElement, snapshot: Snapshot | undefined, isTick: boolean): void;
}

/** Draws a widget after every commit and on every tick, without a React render. */
export class Painter<Snapshot extends object> implements VisibilityListener, Pacer<Snapshot> {
  element: HTMLElement | null = null;
  /** The widget's window, if that is not this one. */
  otherWindow: Window | undefined;
  #scene: Scene<Snapshot> | undefined;
  #onWindowChange: (() => void) | undefined;
  #isNear = true;
  #logged = '';
  #watchedRate: Rate | undefined;
  #stopWatching: Unsubscribe | undefined;
  #betweenTicks: Timer | undefined;

  attach(element: HTMLElement, scene: Scene<Snapshot>, onWindowChange?: () => void): void {
    this.element = element;
    this.#scene = scene;
    this.#onWindowChange = onWindowChange;
    this.#logged = logIfChanged(scene.invalidProps, this.#logged);
    if (scene.source && !scene.isSlow) watchVisibility(element, this);
    this.#paint(true);
    scene.onCommit?.(element);
  }

  detach(): void {
    this.#scene = undefined;
    this.#unwatch();
    this.#betweenTicks?.cancel();
    if (this.element) unwatchVisibility(this.element);
  }

  setNear(isNear: boolean): void {
    if (isNear === this.#isNear && (!isNear || this.otherWindow === otherWindowOf(this.element!)))
      return;
    this.#isNear = isNear;
    if (this.#scene?.lastsFor) this.#unwatch();
    // A widget that goes out of sight is up to date, so only its rate changes.
    this.#paint(false, isNear);
  }

  /** The time until the scene changes or turns urgent. Out of sight, it waits for its slower rate. */
  lastsFor(exact: Snapshot): number {
    // Starting a watch may complete the run, and its callback may commit another scene or none.
    if (!this.#scene?.lastsFor) return SLOWEST_PACED_RATE;
    const { lastsFor, source, urgentMs = 0 } = this.#scene;
    let wait = lastsFor(exact, source!);
    if (!this.#isNear)
      wait = Math.max(wait, untilTick(exact as Shown, this.#watchedRate as number));
    const untilUrgent = isCountdown(exact) ? Math.ceil(exact.remaining - urgentMs) : 0;
    return untilUrgent > 0 ? Math.min(wait, untilUrgent) : wait;
  }

  readonly #tick = (): void => this.#paint(true);

  #paint(isTick: boolean, mustDraw = true): void {
    const scene = this.#scene;
    const root = this.element;
    if (!scene || !root) return;
    const { source } = scene;
    if (!source) {
      root.removeAttribute('data-urgent');
      return scene.draw(root, undefined, false);
    }

    this.#followWindow(root);
    const exact = source.read(1);
    const rate =
      typeof scene.rate === 'function' ? scene.rate(exact, root, this.#tick) : scene.rate;
    const isPaced = !!scene.lastsFor;
    const wakeRate =
      isPaced && typeof rate === 'number' ? Math.min(rate, SLOWEST_PACED_RATE) : rate;
    this.#watch(source, this.#isNear ? wakeRate : offscreenRate(wakeRate, timeOf(exact as Shown)));
    // Watching may have completed the run, and its callback may have committed another scene.
    if (scene !== this.#scene) return;
    // Read again, so that what is drawn is never older than what the watch has seen.
    const shown = source.read(isPaced ? 1 : rate);
    if (mustDraw) scene.draw(root, shown, isTick && this.#isNear);
    if (isCountdown(exact))
      this.#markUrgency(root, isPaced ? (shown as typeof exact) : exact, scene);
  }

  /** An element can be moved to another window after it has mounted. */
  #followWindow(root: Element): void {
    const otherWindow = otherWindowOf(root);
    if (otherWindow === this.otherWindow) return;
    this.otherWindow = otherWindow;
    this.#isNear = true;
    this.#unwatch();
    this.#onWindowChange?.();
  }

  #watch(source: Source<Snapshot>, rate: Rate): void {
    if (rate === this.#watchedRate) return;
    this.#unwatch();
    this.#watchedRate = rate;
    const pacer = this.#scene!.lastsFor && this;
    const stop = this.otherWindow
      ? watchInWindow(this.otherWindow, source, rate, this.#tick, undefined, pacer)
      : source.watch(rate, this.#tick, undefined, pacer);
    if (this.#stopWatching || !this.#scene) stop();
    else this.#stopWatching = stop;
  }

  #unwatch(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#watchedRate = undefined;
  }

  /** Urgency uses the exact time left, so it needs a timer if it begins between two ticks. */
  #markUrgency(root: Element, exact: CountdownSnapshot, scene: Scene<Snapshot>): void {
    const { urgentMs = 0, source, lastsFor } = scene;
    const { status, isReady, remaining } = exact;
    const isRunning = isReady && status === 'running';
    const isUnderWay = isRunning || (isReady && status === 'paused');
    root.toggleAttribute('data-urgent', isUnderWay && remaining <= urgentMs);
    if (lastsFor) return;

    const rate = this.#watchedRate;
    const wait = remaining - urgentMs;
    const nextTickIn = typeof rate === 'number' ? untilTick(exact, rate) : remaining;
    const isBetweenTicks = isRunning && rate !== 'frame' && wait > 0 && wait < nextTickIn;
    this.#betweenTicks?.cancel();
    this.#betweenTicks = isBetweenTicks ? source!.clock.setTimer(wait, this.#tick) : undefined;
  }
}
