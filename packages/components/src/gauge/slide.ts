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

export class Slide {
  #animation: Animation | undefined;
  /** Its ends, its length and the track's width, whose changes WebKit's compositor would not follow. */
  #course = '';
  #dirChanges: MutationObserver | undefined;
  #watched: { source: Source; stop: Unsubscribe } | undefined;
  /** When the styles last ruled a slide out. They are slow to read, and such a bar asks in every frame. */
  #refusedAt = -Infinity;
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
    // These two are read together, since a stall between them would misplace the fill.
    const [{ duration, remaining }, now] = [source.read(1), systemClock.monotonic()];
    if (now - this.#refusedAt < SLIDE_RATE) return;
    if (this.isOn || (!!fill.animate && looksPlain(root, fill, false))) {
      const empty = `translateX(${getComputedStyle(root).direction === 'rtl' ? 100 : -100}%)`;
      const transform = isDraining ? [FULL, empty] : [empty, FULL];
      const course = [transform, duration, sizeOf(root, repaint).width].join();
      const startTime = now - (duration - remaining);
      const drift = Math.abs(startTime - Number(this.#animation?.startTime));
      if (!this.isOn || course !== this.#course) {
        this.#stop();
        this.#course = course;
        this.#animation = fill.animate({ transform }, { duration, fill: 'both' });
        this.#animation.startTime = startTime;
        // A timer that has been disposed of does not say that it has ended.
        this.#animation.onfinish = repaint;
        this.#dirChanges = new MutationObserver(repaint);
        this.#dirChanges.observe(document, { subtree: true, attributeFilter: ['dir'] });
      } else if (drift > TOLERANCE_MS) {
        this.#animation!.startTime = startTime;
      }
      if (looksPlain(root, fill, true)) return;
    }
    this.#refusedAt = now;
    this.#stop();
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
    this.#animation?.cancel();
    this.#animation = undefined;
    this.#dirChanges?.disconnect();
  }

  /** Every commit lets go of the root and takes it back, so only a root that stays away stops it. */
  setAttached(isAttached: boolean): void {
    this.#isAttached = isAttached;
    if (!isAttached && this.isOn)
      void Promise.resolve().then(() => this.#isAttached || this.#end());
  }
}
