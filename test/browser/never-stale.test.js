/* global lab */
import fc from 'fast-check';
import { expect, inject, it } from 'vitest';
import { suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');

const move = fc.record({
  kind: fc.constantFrom(
    'jump',
    'jump',
    'glide',
    'glide',
    'resize',
    'collapse',
    'sort',
    'transform',
  ),
  amount: fc.integer({ min: 0, max: 1000 }).map((count) => count / 1000),
});

/** Plays moves over 500 widgets, and gives those after which something stale could be seen. */
async function play(place, moves) {
  const { h } = lab;
  const clock = lab.createFakeClock();
  const timer = lab.createCountdown({ duration: 3_600_000, clock });
  const host = document.body.appendChild(document.createElement('div'));
  const root = place === 'a shadow root' ? host.attachShadow({ mode: 'open' }) : host;
  const rows = Array.from({ length: 500 }, (_, key) =>
    h(
      'div',
      { key, style: { height: 70 } },
      key % 10
        ? h(lab.Countdown, { timer, format: 's' })
        : h(lab.CountdownSegments, { timer, units: ['seconds'] }),
    ),
  );
  const style = place === 'the window' ? {} : { height: 400, overflow: 'auto' };
  const list = h('div', { id: 'list', style: { display: 'grid', overflowAnchor: 'none' } }, rows);
  lab.render(lab.createPortal(h('div', { id: 'box', style }, list), root));
  const box = root.querySelector('#box');
  const grid = root.querySelector('#list');
  const scroller = place === 'the window' ? document.documentElement : box;
  const cells = [...grid.children];

  function isAllRight() {
    const frame = box.getBoundingClientRect();
    const [top, bottom] = [Math.max(0, frame.top), Math.min(innerHeight, frame.bottom)];
    return cells.every(({ firstChild: widget }) => {
      const rect = widget.getBoundingClientRect();
      const isSeen = rect.height && rect.bottom > top && rect.top < bottom;
      return (
        !isSeen || parseInt(widget.textContent.replace(',', '')) === timer.getRemaining() / 1000
      );
    });
  }
  const changes = {
    resize: (amount) => cells.forEach(({ style }) => (style.height = `${30 + 70 * amount}px`)),
    collapse: (amount) => cells.forEach((cell, index) => (cell.hidden = index < 400 * amount)),
    sort: (amount) =>
      cells.forEach(({ style }, index) => (style.order = Math.round(index * amount * 977) % 500)),
    transform: (amount) => (grid.style.translate = `0 ${-6000 * amount}px`),
  };

  const stale = [];
  let staleOutOfSight = 0;
  await lab.frames(3);
  for (const { kind, amount } of moves) {
    clock.elapse(1000);
    staleOutOfSight +=
      new Set(cells.filter((_, index) => index % 10).map(({ textContent }) => textContent)).size -
      1;
    if (changes[kind]) {
      changes[kind](amount);
      // The promise is a second, or 60 frames. A busy machine draws fewer, and so gets longer.
      for (let left = 180; left > 0 && !isAllRight(); left--) await lab.frame();
      if (!isAllRight()) stale.push(kind);
      // A scroll within that second may be the way in which the change shows, so the pause
      // before the next move is part of the input.
      await lab.delay(850);
    }
    for (let left = { jump: 1, glide: 25 }[kind] ?? 0; left > 0; left--) {
      scroller.scrollTop =
        kind === 'jump'
          ? amount * scroller.scrollHeight
          : scroller.scrollTop + 600 * (amount - 0.4);
      await lab.frame();
      if (!isAllRight()) stale.push(kind);
    }
  }
  return { stale, wasSlowed: staleOutOfSight > 0 };
}

// The scroll box's moves reveal stale rows both by scrolling and by layout, so it is always run.
for (const [place, seed, tags] of [
  ['the window', 2030, ['slow']],
  ['a scroll box', 2031, []],
  ['a shadow root', 2032, ['slow']],
]) {
  it(`nothing stale can be seen in ${place}, whatever moves`, { tags }, async () => {
    const page = await open(inject('lab'));
    const moves = fc.sample(move, { seed, numRuns: 14, unbiased: true });
    expect(await page.evaluate(play, place, moves)).toEqual({ stale: [], wasSlowed: true });
  });
}
