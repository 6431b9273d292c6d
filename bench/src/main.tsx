import type { ComponentType, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { BAR_MS, phaseOf, SMALL_RING, type ItemProps, type Ring } from './item.js';

interface Scene {
  kind: 'row' | 'ring' | 'bar' | 'tiles' | 'parts';
  count: number;
  /** Seconds until the first end. */
  lead: number;
  /** Over how many whole seconds the ends are spread. */
  spread: number;
  isScattered?: boolean;
  paused?: boolean;
  ring?: Ring;
  /** Whether its parent is to render again. Its items then have no callback. */
  rerenders?: boolean;
}

const libraries = import.meta.glob<ComponentType<ItemProps>>('./libraries/*.tsx', {
  import: 'default',
});

let Item: ComponentType<ItemProps>;
let ends: number[] = [];
let mountedAt = 0;
let ringSeconds = 0;
let render: () => void;
const lateness: number[] = [];

/** The minutes and seconds on a flip clock. In both libraries, a card's first face has its digit. */
function readTiles(item: Element): number[] {
  const cards = item.querySelectorAll('[data-part=digit], .fcc__digit_block');
  const digits = [...cards].map((card) => card.firstElementChild?.textContent).join('');
  return [digits.slice(-4, -2), digits.slice(-2)].map(Number);
}

/** The minutes and seconds of a countdown of parts, which are its last two values. */
const readParts = (item: Element): number[] =>
  [...item.querySelectorAll('.value')].slice(-2).map((value) => Number(value.textContent));

function readTime(item: Element): number[] {
  if (item.matches('.tiles')) return readTiles(item);
  return item.matches('.parts') ? readParts(item) : item.textContent.split(':').map(Number);
}

const bench = {
  lateness,

  async load(library: string): Promise<void> {
    Item = await libraries[`./libraries/${library}.tsx`]!();
  },

  /** Resolves once the scene has been drawn. */
  async mount({
    kind,
    count,
    lead,
    spread,
    isScattered,
    paused,
    ring,
    rerenders,
  }: Scene): Promise<void> {
    const first = (Math.ceil(Date.now() / 1000) + lead) * 1000;
    ends = Array.from(
      { length: count },
      (_, index) => first + (index % spread) * 1000 + (isScattered ? (index * 617) % 1000 : 0),
    );
    const propsOf = (end: number, index: number): ItemProps => {
      if (kind === 'bar') return { end, phase: phaseOf(index) };
      if (ring) return { end, paused, ring };
      return rerenders
        ? { end }
        : { end, paused, onComplete: () => void lateness.push(Date.now() - end) };
    };
    const root = createRoot(document.getElementById('root')!);
    const item = (end: number, index: number): ReactElement => (
      <div key={index} className={kind}>
        <Item {...propsOf(end, index)} />
      </div>
    );
    render = () => flushSync(() => root.render(ends.map(item)));
    render();
    ringSeconds = (ring ?? SMALL_RING).seconds;
    mountedAt = Date.now();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  },

  /** Has the parent render its unchanged items again, once a frame. */
  async rerender(times: number): Promise<number[]> {
    const durations = [];
    while (durations.length < times) {
      const start = performance.now();
      render();
      // What a library leaves to microtasks counts too.
      for (let turn = 0; turn < 5; turn++) await Promise.resolve();
      durations.push(performance.now() - start);
      await new Promise(requestAnimationFrame);
    }
    return durations;
  },

  /** Keeps the main thread busy, and gives the epoch times between which it was. */
  block(ms: number): [number, number] {
    const start = Date.now();
    while (Date.now() < start + ms);
    return [start, start + ms];
  },

  /** Scrolls 50 px in each frame, turning at the ends, and resolves with how many frames that was. */
  async scroll(seconds: number): Promise<number> {
    const bottom = document.documentElement.scrollHeight - innerHeight;
    let frames = 0;
    for (const end = performance.now() + seconds * 1000; performance.now() < end; frames++) {
      scrollTo(0, bottom - Math.abs(bottom - ((frames * 50) % (2 * bottom))));
      await new Promise(requestAnimationFrame);
    }
    return frames;
  },

  /** The seconds that each visible item shows, less the exact seconds that it has left. */
  errors(): number[] {
    const now = Date.now();
    return [...document.querySelectorAll('#root > div')].flatMap((item, index) => {
      const { top, bottom } = item.getBoundingClientRect();
      if (top >= innerHeight || bottom <= 0) return [];
      if (item.matches('.bar')) {
        const track = item.getBoundingClientRect();
        const fill = item.firstElementChild!.firstElementChild!.getBoundingClientRect();
        const behind =
          now - mountedAt + phaseOf(index) - (BAR_MS * (fill.right - track.left)) / track.width;
        // Whole rounds do not count.
        return (behind - BAR_MS * Math.round(behind / BAR_MS)) / 1000;
      }
      const arc = item.querySelector<SVGPathElement>('path:last-of-type');
      if (arc) {
        const { strokeDashoffset, strokeDasharray } = getComputedStyle(arc);
        const drained = parseFloat(strokeDashoffset) / parseFloat(strokeDasharray);
        return (now - mountedAt) / 1000 - drained * ringSeconds;
      }
      const [minutes = NaN, seconds = NaN] = readTime(item);
      return minutes * 60 + seconds - (ends[index]! - now) / 1000;
    });
  },
};

Object.assign(window, { bench });
