import type { ReactElement } from 'react';
import { BAR_MS } from '../item.js';

const fills: HTMLElement[] = [];
let start = 0;

/** One frame callback sets the width of every bar. */
function draw(): void {
  const share = ((performance.now() - start) % BAR_MS) / BAR_MS;
  for (const fill of fills) fill.style.width = `${100 * share}%`;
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
