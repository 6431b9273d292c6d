import type { ReactElement } from 'react';
import { BAR_MS, phaseOf } from '../item.js';

const fills: HTMLElement[] = [];
let start = 0;

/** One frame callback sets the width of every bar. */
function draw(): void {
  const elapsed = performance.now() - start;
  for (const [index, fill] of fills.entries())
    fill.style.width = `${(100 * ((elapsed + phaseOf(index)) % BAR_MS)) / BAR_MS}%`;
  requestAnimationFrame(draw);
}

function add(fill: HTMLElement | null): void {
  if (!fill || fills.push(fill) > 1) return;
  start = performance.now();
  draw();
}

export default function Item(): ReactElement {
  return (
    <div className="track">
      <div ref={add} />
    </div>
  );
}
