// A black bar on a red track, 600 px wide, on a real timer that a test can reach.
import { ProgressBar } from '@tminus/components';
import { createCountdown } from '@tminus/hooks';
import { Activity, createElement as h, StrictMode } from 'react';

const root = () => document.querySelector('[data-tminus=bar]');

export const bar = {
  timer: undefined,
  props: {},

  /**
   * Begins with a new countdown, a quarter of the way through its 36 seconds. That is nearly the
   * longest that slides at this width, so that it does not run out under a slow test.
   */
  async mount(props, options) {
    bar.timer?.dispose?.();
    bar.timer = createCountdown({ duration: 36_000, remaining: 27_000, ...options });
    bar.props = {};
    bar.render(props);
    await bar.settle();
  },

  render({ mode = 'visible', ...changes } = {}) {
    bar.props = { ...bar.props, ...changes };
    const look = { thickness: 20, color: '#000', trackColor: '#f00' };
    const element = h(ProgressBar, { timer: bar.timer, ...look, ...bar.props });
    const box = h('div', { id: 'box', style: { width: 600 } }, element);
    window.lab.render(h(StrictMode, null, h(Activity, { mode }, box)));
  },

  /** Waits for less time than there is between two ticks of a sliding bar. */
  settle: () => window.lab.frames(3),

  /**
   * Keeps the time still within each task. A bar aims its slide by two readings of the time, and
   * aims it again if a busy machine has stalled it between them.
   */
  ignoreStalls() {
    const read = performance.now.bind(performance);
    const origin = Date.now() - read();
    let held;
    const release = () => (held = undefined);
    // It takes two steps, so that the task's mutation observers see the same time.
    const now = () => (held ??= (queueMicrotask(() => queueMicrotask(release)), read()));
    // A bar slides only on native clocks, and a bound function passes for one.
    performance.now = now.bind();
    Date.now = (() => Math.floor(origin + now())).bind();
  },

  /** The share that should be filled now. */
  share() {
    const { progress } = bar.timer.read(1);
    return bar.props.shows === 'remaining' ? 1 - progress : progress;
  },

  /** Whether it slides, and the share of the track that its boxes fill. */
  state() {
    const track = root().getBoundingClientRect();
    const fill = root().firstChild.getBoundingClientRect();
    const isRtl = getComputedStyle(root()).direction === 'rtl';
    const filled = isRtl ? track.right - fill.left : fill.right - track.left;
    return {
      animations: document.getAnimations().length,
      share: filled / track.width,
    };
  },

  /** The share of the track that is black in a screenshot, and the side that it is on. */
  async readPixels(png) {
    const image = new Image();
    image.src = `data:image/png;base64,${png}`;
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), {
      width: image.width,
      height: image.height,
    });
    const context = canvas.getContext('2d', { willReadFrequently: true });
    context.drawImage(image, 0, 0);
    const { left, top, width } = root().getBoundingClientRect();
    const { data } = context.getImageData(left, top + 10, width, 1);
    const isBlack = Array.from({ length: width }, (_, x) => data[4 * x] < 128);
    return { share: isBlack.filter(Boolean).length / width, side: isBlack[5] ? 'left' : 'right' };
  },
};
