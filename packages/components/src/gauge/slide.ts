// Moves a bar's fill on the compositor. The fill is as wide as the track, and slides out from under
// the root's clip, so its round tip keeps its shape.
import { systemClock, type Unsubscribe } from '@tminus/hooks';
import { keepsRealTime } from '@tminus/hooks/internal';
import type { Scene } from '../screen/painter.js';
import { looksPlain } from './plain-fill.js';
import { sizeOf } from './size.js';
import type { GaugeScene } from './use-gauge.js';

/** How often a sliding bar is compared with its timer. Writing ARIA more often costs most of the gain. */
const SLIDE_RATE = 250;

/** Half a frame. The animation is aimed again if it is further than this from the timer. */
const TOLERANCE_MS = 8;

const FULL = 'translateX(0)';

/** A watch with a pacer hears of a restart that reads the same, which must still aim the fill again. */
const NO_TICKS = { lastsFor: () => Infinity };

type Source = NonNullable<Scene['source']>;

/** Reading styles makes the browser bring every running animation up to date, so it is done seldom. */
const STYLE_ROUND_MS = 1000;

/** The way to repaint each bar that is sliding. */
const sliding = /* @__PURE__ */ new Map<Slide, () => void>();
let round = 0;
let roundBeganAt = -Infinity;

/** The number of the present round. The bar that begins one has all the others read in the same task. */
function styleRound(): number {
  const now = systemClock.monotonic();
  if (now - roundBeganAt < STYLE_ROUND_MS) return round;
  roundBeganAt = now;
  void Promise.resolve().then(() => [...sliding.values()].forEach((repaint) => repaint()));
  return ++round;
}

export class Slide {
  #animation: Animation | undefined;
  /** Its ends, its length and the track's width, whose changes WebKit's compositor would not follow. */
  #course = '';
  #dirChanges: MutationObserver | undefined;
  #watched: { source: Source; stop: Unsubscribe } | undefined;
  /** The round in which its styles were last read. A commit or a new `dir` clears it. */
  #readInRound: number | undefined;
  /** What those styles said: that a slide would look different, and the reading direction. */
  #isRefused = false;
  #isRtl = false;
  #isAttached = false;

  get isOn(): boolean {
    return !!this.#animation;
  }

  /** The same scene, in which the fill slides where it would have been painted in every frame. */
  adapt(scene: GaugeScene, isAllowed: boolean, isDraining: boolean): Scene {
    const { source } = scene;
    return {
      ...scene,
      rate: (exact, root, repaint) => {
        const rate = scene.rate(exact, root, repaint);
        const isFast = isAllowed && rate === 'frame';
        // There is no width before the first layout, in a test's DOM or in another window.
        if (isFast && sizeOf(root, repaint).width && keepsRealTime(source!.clock))
          this.#follow(root, source!, isDraining, repaint);
        else this.#stop();
        this.#watch(this.isOn ? source : undefined, repaint);
        return this.isOn ? SLIDE_RATE : rate;
      },
      draw: (root, snapshot, isTick) => {
        if (!source) this.#end();
        scene.draw(root, this.isOn ? source!.read(1) : snapshot, isTick);
      },
    };
  }

  /** Keeps the fill in step with a running timer, unless its styles rule that out. */
  #follow(root: HTMLElement, source: Source, isDraining: boolean, repaint: () => void): void {
    const fill = root.firstElementChild!;
    const round = styleRound();
    const mustRead = round !== this.#readInRound;
    this.#readInRound = round;
    if (!this.isOn && (!fill.animate || (this.#isRefused && !mustRead))) return;
    const starts = !this.isOn;
    this.#isRefused = starts && !looksPlain(root, fill, false);
    if (this.#isRefused) return;
    if (starts || mustRead) this.#isRtl = getComputedStyle(root).direction === 'rtl';
    this.#aim(root, source, isDraining, repaint);
    this.#isRefused = (starts || mustRead) && !looksPlain(root, fill, true);
    if (this.#isRefused) this.#stop();
  }

  #aim(root: HTMLElement, source: Source, isDraining: boolean, repaint: () => void): void {
    const empty = `translateX(${this.#isRtl ? 100 : -100}%)`;
    const transform = isDraining ? [FULL, empty] : [empty, FULL];
    // These two are read together, since a stall between them would misplace the fill.
    const [{ duration, remaining }, now] = [source.read(1), systemClock.monotonic()];
    const startTime = now - (duration - remaining);
    const course = [transform, duration, sizeOf(root, repaint).width].join();
    const drift = Math.abs(startTime - Number(this.#animation?.startTime));
    if (course === this.#course && drift <= TOLERANCE_MS) return;

    // WebKit's compositor would not follow a new start time, so the animation is replaced.
    this.#stop();
    sliding.set(this, repaint);
    this.#course = course;
    this.#animation = root.firstElementChild!.animate({ transform }, { duration, fill: 'both' });
    this.#animation.startTime = startTime;
    // A timer that has been disposed of does not say that it has ended.
    this.#animation.onfinish = repaint;
    this.#dirChanges = new MutationObserver(() => {
      this.#readInRound = undefined;
      repaint();
    });
    this.#dirChanges.observe(document, { subtree: true, attributeFilter: ['dir'] });
  }

  #watch(source: Source | undefined, repaint?: () => void): void {
    if (source === this.#watched?.source) return;
    this.#watched?.stop();
    this.#watched = source && { source, stop: source.watch(null, repaint!, undefined, NO_TICKS) };
  }

  #end(): void {
    this.#stop();
    this.#watch(undefined);
  }

  #stop(): void {
    sliding.delete(this);
    this.#animation?.cancel();
    this.#animation = undefined;
    this.#dirChanges?.disconnect();
  }

  /** Every commit lets go of the root and takes it back, so only a root that stays away stops it. */
  setAttached(isAttached: boolean): void {
    this.#isAttached = isAttached;
    if (!isAttached) this.#readInRound = undefined;
    if (!isAttached && this.isOn)
      void Promise.resolve().then(() => this.#isAttached || this.#end());
  }
}
