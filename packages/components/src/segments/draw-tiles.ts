import type { Unsubscribe } from '@tminus/hooks';
import { decimalsOf } from '@tminus/hooks/internal';
import { writeText } from '../screen/write-text.js';
import { animateDigit, type Variant } from './motion.js';
import { BLANK_DIGIT, type Reading } from './reading.js';

/** What each cell shows, and the way to end its animation. React may rewrite the text itself. */
const shown = /* @__PURE__ */ new WeakMap<Element, { digit: string; finish?: Unsubscribe }>();

function drawDigit(cell: HTMLElement, digit: string, motion: Variant): void {
  writeText(cell.firstElementChild!, digit);
  const old = shown.get(cell);
  if (old?.digit === digit) return;
  old?.finish?.();
  const isAnimated = old && old.digit !== BLANK_DIGIT && digit !== BLANK_DIGIT;
  shown.set(cell, {
    digit,
    finish: isAnimated ? animateDigit(cell, old.digit, motion) : undefined,
  });
}

/** Writes a reading into the tiles that React has made. */
export function drawTiles(root: Element, { tiles, sentence }: Reading, motion: Variant): void {
  writeText(root.firstElementChild!, sentence);
  for (const element of root.querySelectorAll('[data-unit]')) {
    const tile = tiles.find(({ unit }) => unit === element.getAttribute('data-unit'));
    if (!tile) continue;
    // JavaScript may have given an element as the label, which is React's to render.
    if (typeof tile.label === 'string')
      writeText(element.querySelector('[data-part=label]')!, tile.label);
    const cells = [...element.firstElementChild!.children] as HTMLElement[];
    // Until React has made a cell for each digit, the first cell takes the surplus.
    const surplus = tile.digits.length - cells.length;
    // A fraction of a second changes faster than its animation would last.
    const variant = decimalsOf(tile.unit) ? 'plain' : motion;
    cells.forEach((cell, index) => {
      const from = index && Math.max(0, index + surplus);
      drawDigit(cell, tile.digits.slice(from, Math.max(0, index + surplus + 1)).join(''), variant);
    });
  }
}
