import { drawDigits } from '../digits/draw-digits.js';
import type { Variant } from '../digits/motion.js';
import type { Reading } from '../digits/reading.js';
import { writeText } from '../screen/write-text.js';

/** Writes a reading into the tiles that React has made. */
export function drawTiles(root: Element, { units, sentence }: Reading, motion: Variant): void {
  writeText(root.firstElementChild!, sentence);
  for (const element of root.querySelectorAll('[data-unit]')) {
    const tile = units.find(({ unit }) => unit === element.getAttribute('data-unit'));
    if (!tile) continue;
    // JavaScript may have given an element as the label, which is React's to render.
    if (typeof tile.label === 'string')
      writeText(element.querySelector('[data-part=label]')!, tile.label);
    drawDigits(element.firstElementChild!, tile, motion);
  }
}
