/* global lab */
import { expect, inject, it } from 'vitest';
import { suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');
const RED = 'rgb(255, 0, 0)';

// Each has a widget, its props, and what the browser should then work out for each part.
it.each([
  [
    'Countdown',
    { duration: 5000, className: 'oldstyle-nums' },
    { root: { fontVariantNumeric: 'oldstyle-nums' } },
  ],
  ['Stopwatch', { className: 'oldstyle-nums' }, { root: { fontVariantNumeric: 'oldstyle-nums' } }],
  [
    'CountdownSegments',
    {
      duration: 5000,
      variant: 'flip',
      separator: ':',
      className: 'flex gap-4 text-6xl',
      classNames: { digits: 'gap-2', face: 'bg-[red]', label: 'text-xs', separator: 'leading-10' },
    },
    {
      root: { fontSize: '60px', gap: '16px' },
      digits: { gap: '8px' },
      face: { backgroundColor: RED },
      label: { fontSize: '12px' },
      separator: { lineHeight: '40px' },
    },
  ],
  [
    'CountdownRing',
    {
      duration: 5000,
      classNames: {
        graphic: 'size-40',
        track: 'stroke-[red]',
        fill: 'stroke-[red] stroke-2',
        text: 'text-xs',
      },
    },
    {
      graphic: { width: '160px' },
      track: { stroke: RED },
      fill: { stroke: RED, strokeWidth: '2px' },
      text: { fontSize: '12px' },
    },
  ],
  [
    'ProgressRing',
    { value: 1, max: 4, classNames: { fill: 'text-[red]' } },
    { fill: { color: RED, strokeDashoffset: '0.75px' } },
  ],
  [
    'ProgressBar',
    { value: 0.25, className: 'h-6 w-40 bg-[red]', classNames: { fill: 'h-full bg-[red]' } },
    {
      root: { height: '24px', backgroundColor: RED },
      fill: { width: '40px', height: '24px', backgroundColor: RED },
    },
  ],
])("an unstyled %s takes its look from Tailwind's classes", async (widget, props, expected) => {
  const page = await open(inject('lab'));
  const computed = await page.evaluate(
    async (widget, props, expected) => {
      await lab.loadTailwind();
      lab.render(lab.h(lab[widget], { ...props, unstyled: true }));
      for (const [part, styles] of Object.entries(expected)) {
        const element = document.querySelector(
          part === 'root' ? '[data-tminus]' : `[data-part=${part}]`,
        );
        for (const name in styles) styles[name] = getComputedStyle(element)[name];
      }
      return expected;
    },
    widget,
    props,
    expected,
  );
  expect(computed).toEqual(expected);
});
