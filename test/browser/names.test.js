/* global lab */
// What the browser's own accessibility tree makes of each widget.
import { describe, expect, inject, it } from 'vitest';
import { suiteBrowser } from '../support/pages.js';

const open = suiteBrowser('chrome');

/** Each node that has a role of interest, as `role: name = value of max`. */
async function treeOf(page) {
  const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored }) => !ignored)
    .filter(({ role }) =>
      /^(timer|progressbar|button|link|heading|checkbox|cell)$/.test(role.value),
    )
    .map(({ role, name, value, properties }) => {
      const max = properties.find((property) => property.name === 'valuemax')?.value.value;
      const amount = value?.value === undefined ? '' : ` = ${value.value} of ${max}`;
      return `${role.value}: ${name.value.trim()}${amount}`;
    })
    .filter((line) => line !== 'heading: Lab');
}

async function show(widget, props, parent) {
  const page = await open(inject('lab'));
  await page.evaluate(
    async (widget, props, parent) => {
      const { h, ClockProvider } = lab;
      window.clock = lab.createFakeClock();
      const one = h(ClockProvider, { clock: window.clock }, h(lab[widget], props));
      const parents = [
        h('button', null, 'In ', one),
        h('a', { href: '#' }, 'In ', one),
        h('h2', null, 'In ', one),
        h('label', null, h('input', { type: 'checkbox' }), 'In ', one),
        h(
          'table',
          null,
          h('thead', null, h('tr', null, h('th', null, 'When'))),
          h('tbody', null, h('tr', null, h('td', null, 'In ', one))),
        ),
      ];
      lab.render(...(parent ? parents : [one]));
      window.clock.elapse(2000);
      // A completion is rendered in a task of React's own.
      await lab.rendered();
      await lab.frames(2);
    },
    widget,
    props,
    parent,
  );
  return treeOf(page);
}

const tiles = { duration: 92_000, units: ['minutes', 'seconds'], separator: ':' };

describe.each([
  ['Countdown', { duration: 30_000 }, ['timer: 00:28'], '00:28'],
  ['Countdown', { duration: 1000, completed: 'Resend' }, ['timer: Resend'], 'Resend'],
  ['Countdown', { duration: 31_000, announce: true, id: 'own' }, ['timer: 00:29'], '00:29'],
  ['Countdown', { duration: 5000, 'aria-label': 'Soon' }, ['timer: Soon'], 'Soon'],
  ['Stopwatch', { autoStart: true }, ['timer: 00:02'], '00:02'],
  ['CountdownSegments', tiles, ['timer: 1 minute 30 seconds'], '1 minute 30 seconds'],
  ['CountdownSegments', { duration: 1000, completed: 'Over' }, ['timer: Over'], 'Over'],
  [
    'CountdownRing',
    { duration: 8000 },
    ['progressbar: Time remaining = 75 of 100', 'timer: 00:06'],
    '75 00:06',
  ],
  ['ProgressRing', { value: 0.25 }, ['progressbar: Progress = 25 of 100'], '25'],
  ['ProgressBar', { value: 0.25 }, ['progressbar: Progress = 25 of 100'], '25'],
])('%s with %j', (widget, props, alone, inName) => {
  it('has its role, name and value', async () => {
    expect(await show(widget, props)).toEqual(alone);
  });

  it('is part of the name of what it is in', async () => {
    const tree = await show(widget, props, true);
    expect(tree.filter((line) => !alone.includes(line)).sort()).toEqual(
      ['button', 'cell', 'checkbox', 'heading', 'link'].map((role) => `${role}: In ${inName}`),
    );
  });
});

it.each([
  ['ProgressRing', { 'aria-valuenow': 3, 'aria-valuemax': 5 }],
  ['ProgressRing', { value: 0.5, 'aria-valuemin': 1, 'aria-valuemax': 5 }],
  ['ProgressBar', { value: 3, max: 5, 'aria-valuemax': 5 }],
])('%s with %j is at 3 of 5', async (widget, props) => {
  expect(await show(widget, props)).toEqual(['progressbar: Progress = 3 of 5']);
});

it.each(['ProgressRing', 'ProgressBar'])('an indeterminate %s has no value', async (widget) => {
  expect(await show(widget, { indeterminate: true, value: 0.5 })).toEqual([
    'progressbar: Progress',
  ]);
});
