import type {
  Clock,
  CountdownSnapshot,
  Rate,
  StopwatchSnapshot,
  Timer,
  Unsubscribe,
} from '@tminus/hooks';
import { log, type InvalidProps } from '../props/invalid-props.js';
import { otherWindowOf, watchInWindow, type Source } from './other-window.js';
import { offscreenRate } from './rates.js';
import { unwatchVisibility, watchVisibility, type VisibilityListener } from './visibility.js';

export type Shown = CountdownSnapshot | StopwatchSnapshot;

export const isCountdown = (shown: object): shown is CountdownSnapshot => 'remaining' in shown;

export const timeOf = (shown: Shown): number =>
  isCountdown(shown) ? shown.remaining : shown.elapsed;

/** What a widget shows under its current props. Each render makes a new scene. */
export interface Scene<Snapshot extends object = CountdownSnapshot> {
  /** Without a source, the widget is drawn only after each commit. */
  source: (Source<Snapshot> & { clock: Clock }) | undefined;
  /** How often the widget can visibly change. */
  rate: Rate | ((exact: Snapshot, root: HTMLElement, repaint: () => void) => Rate);
  /** A slower rate to wake at, for a widget whose text does not change on most ticks. */
  wakeRate?: (shown: Snapshot) => Rate;
  /** Times left at which the widget changes. They may fall between ticks. */
  wakeAt?: number[];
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
export class Painter<Snapshot extends object> implements VisibilityListener {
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
    const messages = scene.invalidProps.join();
    if (messages !== this.#logged) scene.invalidProps.forEach(log);
    this.#logged = messages;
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
    // A widget that goes out of sight is up to date, so only its rate changes.
    this.#paint(false, isNear);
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
    const wakeRate = scene.wakeRate?.(exact) ?? rate;
    this.#watch(source, this.#isNear ? wakeRate : offscreenRate(wakeRate, timeOf(exact as Shown)));
    // Watching may have completed the run, and its callback may have committed another scene.
    if (scene !== this.#scene) return;
    const shown = source.read(rate);
    if (mustDraw) scene.draw(root, shown, isTick && this.#isNear);
    if (isCountdown(exact)) this.#markUrgencyAndWake(root, exact, scene, source.clock);
    // The moment to wake at may have passed since the time was read.
    if (scene.wakeRate && scene.wakeRate(shown) !== wakeRate) this.#paint(isTick);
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
    const stop = this.otherWindow
      ? watchInWindow(this.otherWindow, source, rate, this.#tick)
      : source.watch(rate, this.#tick);
    if (this.#stopWatching || !this.#scene) stop();
    else this.#stopWatching = stop;
  }

  #unwatch(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#watchedRate = undefined;
  }

  /**
   * Urgency and `wakeAt` use the exact time left, so they need a timer if they fall between ticks.
   */
  #markUrgencyAndWake(
    root: Element,
    exact: CountdownSnapshot,
    { urgentMs = 0, wakeAt = [] }: Scene<Snapshot>,
    clock: Clock,
  ): void {
    const { status, isReady, remaining } = exact;
    const isRunning = isReady && status === 'running';
    const isUnderWay = isRunning || (isReady && status === 'paused');
    root.toggleAttribute('data-urgent', isUnderWay && remaining <= urgentMs);

    const rate = this.#watchedRate;
    const nextTick = typeof rate === 'number' ? (Math.ceil(remaining / rate) - 1) * rate : 0;
    const next = Math.max(...[urgentMs, ...wakeAt].filter((time) => time < remaining));
    const isBetweenTicks = isRunning && rate !== 'frame' && nextTick < next;
    this.#betweenTicks?.cancel();
    this.#betweenTicks = isBetweenTicks ? clock.setTimer(remaining - next, this.#tick) : undefined;
  }
}
