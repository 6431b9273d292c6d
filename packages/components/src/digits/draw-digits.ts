import type { Unsubscribe } from '@tminus/hooks';
import { decimalsOf } from '@tminus/hooks/internal';
import { writeText } from '../screen/write-text.js';
import { animateDigit, type Variant } from './motion.js';
import { BLANK_DIGIT, type UnitReading } from './reading.js';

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

/** Writes digits into the cells that React has made in an element, and animates those that change. */
export function drawDigits(
  element: Element,
  { unit, digits }: Pick<UnitReading, 'unit' | 'digits'>,
  motion: Variant,
): void {
  const cells = [...element.children] as HTMLElement[];
  // Until React has made a cell for each digit, the first cell takes the surplus.
  const surplus = digits.length - cells.length;
  // A fraction of a second changes faster than its animation would last.
  const variant = decimalsOf(unit) ? 'plain' : motion;
  cells.forEach((cell, index) => {
    const from = index && Math.max(0, index + surplus);
    drawDigit(cell, digits.slice(from, Math.max(0, index + surplus + 1)).join(''), variant);
  });
}
