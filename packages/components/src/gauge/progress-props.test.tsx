import { logged, NOW } from '#test/index.js';
import { mount, serve, stubMedia } from '#test/react.jsx';
import { act, screen } from '@testing-library/react';
import { useCountdown } from '@tminus/hooks';
import { createRef, useState } from 'react';
import { expect, it, vi } from 'vitest';
import { useProgressProps } from '../index.js';

const target = () => document.querySelector('[data-tminus=progress]');
const progress = () => Number(target().style.getPropertyValue('--tminus-progress'));

let renders;
const controls = {};

function Undo({ countdown = { duration: 10_000 }, attributes, isShown = true, ...options }) {
  renders++;
  Object.assign(controls, useCountdown({ ...countdown, interval: null }));
  const props = useProgressProps(controls.timer, options);
  return isShown && <div {...props} {...attributes} />;
}

/** Each value of the variable, with the milliseconds after which it was first seen. */
function changesOver(ms, elapse) {
  const changes = [];
  for (let time = 1, last = progress(); time <= ms; time++) {
    elapse(1);
    if (progress() !== last) changes.push([time, (last = progress())]);
  }
  return changes;
}

it.each([
  ['elapsed', [0, 0.4, 1]],
  ['remaining', [1, 0.6, 0]],
])('shows the time %s, and renders no tick', (shows, expected) => {
  const { elapse } = mount(<Undo shows={shows} urgentAt="7s" />);
  const [first, wasUrgent] = [progress(), target().dataset.urgent];
  renders = 0;
  elapse(4000);
  expect([first, wasUrgent, target().dataset.urgent, renders]).toEqual([
    expected[0],
    undefined,
    '',
    0,
  ]);
  expect(progress()).toBeCloseTo(expected[1], 2);
  elapse(6000);
  expect([progress(), target().dataset.status]).toEqual([expected[2], 'completed']);
});

it('jumps at the exact moment of each step, and wakes for nothing else', () => {
  const { clock, elapse } = mount(<Undo countdown={{ duration: 1000 }} steps={3} urgentAt={0} />);
  const timers = vi.spyOn(clock, 'setTimer');
  expect(changesOver(1000, elapse)).toEqual([
    [334, 0.33333],
    [667, 0.66667],
    [1000, 1],
  ]);
  expect(timers.mock.calls.length).toBeLessThanOrEqual(3);
});

it('keeps its steps through a pause, more time, a repeat and new steps', () => {
  const countdown = { duration: 1000, repeat: true };
  const { elapse, rerender } = mount(<Undo countdown={countdown} steps={2} shows="remaining" />);
  elapse(200);
  act(controls.pause);
  elapse(5000);
  act(controls.resume);
  expect(changesOver(900, elapse)).toEqual([
    [300, 0.5],
    [800, 1],
  ]);
  rerender(<Undo countdown={countdown} steps={5} shows="remaining" />);
  expect(changesOver(300, elapse)).toEqual([
    [100, 0.8],
    [300, 0.6],
  ]);
});

it.each([undefined, 4])('with %s steps has no timer in overtime', (steps) => {
  const { clock, elapse } = mount(
    <Undo countdown={{ duration: 1000, overtime: true }} steps={steps} />,
  );
  elapse(1100);
  const timers = vi.spyOn(clock, 'setTimer');
  elapse(5000);
  expect([progress(), timers.mock.calls]).toEqual([1, []]);
});

it.each([undefined, 100])('with %s steps moves once a second under reduced motion', (steps) => {
  stubMedia('reduced-motion');
  const { elapse } = mount(<Undo countdown={{ duration: 4000 }} steps={steps} />);
  expect(changesOver(2500, elapse)).toEqual([
    [1000, 0.25],
    [2000, 0.5],
  ]);
});

it.each([
  [{}, null],
  [{ role: 'progressbar' }, '33'],
  [{ role: 'progressbar', 'aria-valuemin': 1, 'aria-valuemax': 4 }, '2'],
])('gives an element with %j the value %s', (attributes, now) => {
  mount(<Undo steps={3} attributes={attributes} />).elapse(4000);
  expect(target().getAttribute('aria-valuenow')).toBe(now);
});

it('draws on an element that has a style of its own, or mounts later', () => {
  const ref = createRef();
  function Late({ isShown }) {
    const { timer } = useCountdown({ duration: 10_000, interval: null });
    const props = useProgressProps(timer, { ref, steps: 10 });
    return isShown && <div {...props} style={{ color: 'red' }} />;
  }
  const { elapse, rerender } = mount(<Late isShown={false} />);
  elapse(3000);
  rerender(<Late isShown />);
  expect([progress(), target().style.color, ref.current]).toEqual([0.3, 'red', target()]);
  rerender(<Late isShown={false} />);
  expect(ref.current).toBeNull();
});

it('takes a ref that sets state, and one that cleans up', () => {
  const calls = [];
  function App() {
    const [element, setElement] = useState(null);
    const { timer } = useCountdown({ duration: 10_000, interval: null });
    const first = useProgressProps(timer, { ref: setElement });
    const second = useProgressProps(timer, {
      ref: () => (calls.push('set'), () => calls.push('clear')),
    });
    return (
      <p {...first}>
        <b {...second}>{element?.tagName}</b>
      </p>
    );
  }
  const { unmount } = mount(<App />);
  expect(screen.getByText('P')).toBeTruthy();
  unmount();
  expect(calls.join(' ')).toMatch(/^(set clear ?)+$/);
});

it('is served with its variable, and hydrates later', () => {
  const countdown = { since: NOW, to: NOW + 10_000, serverNow: NOW + 2000 };
  const { container, clock, hydrate } = serve(<Undo countdown={countdown} steps={10} />);
  expect(container.innerHTML).toMatch('--tminus-progress:0.2');
  clock.elapse(7000);
  hydrate();
  expect(container.firstChild.style.getPropertyValue('--tminus-progress')).toBe('0.7');
});

it('is empty and idle with no timer', () => {
  const Idle = () => <div {...useProgressProps(null, { shows: 'remaining' })} />;
  mount(<Idle />);
  expect([progress(), target().dataset.status]).toEqual([0, 'idle']);
});

it.each([0, 2.5, '3', 1001])('moves smoothly with steps of %j, and says why', (steps) => {
  mount(<Undo steps={steps} />).elapse(1000);
  expect(progress()).toBeCloseTo(0.1, 2);
  expect(logged('error')).toEqual([expect.stringMatching(/steps cannot be .* from 1 to 1000/)]);
});
