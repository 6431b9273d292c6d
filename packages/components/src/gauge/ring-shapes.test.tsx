import { logged } from '#test/index.js';
import { mount, serve, stubMedia } from '#test/react.jsx';
import { act, render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { expect, it, vi } from 'vitest';
import { CountdownRing, ProgressRing } from '../index.js';

const part = (name) => document.querySelector(`[data-part=${name}]`);
const turnOfThumb = () => parseFloat(/rotate\((.*)deg/.exec(part('thumb').style.transform)[1]);

function litDashes() {
  const pattern = part('fill').getAttribute('stroke-dasharray').split(' ').map(Number);
  const unlit = part('fill').style.strokeDashoffset / (pattern[0] + pattern[1]);
  return pattern.length / 2 - Math.round(unlit);
}

it('lights whole steps of a value, whatever floating point makes of them', () => {
  const { rerender } = render(<ProgressRing />);
  for (let value = 0; value <= 100; value++) {
    rerender(<ProgressRing steps={100} value={value} max={100} />);
    expect(litDashes()).toBe(value);
  }
  rerender(<ProgressRing steps={4} value={0.99} />);
  expect([litDashes(), part('fill').style.transition]).toEqual([3, '']);
});

it('has a lit dash for each second that its text shows, after a pause too', () => {
  const controls = createRef();
  const { clock, elapse } = mount(
    <CountdownRing duration="60s" steps={60} format="s" controlsRef={controls} />,
  );
  elapse(400);
  act(controls.current.pause);
  elapse(777);
  act(controls.current.resume);
  const timers = vi.spyOn(clock, 'setTimer');
  for (let count = 0; count < 600; count++) {
    elapse(100);
    expect(litDashes()).toBe(Number(screen.getByRole('timer').textContent));
  }
  expect(litDashes()).toBe(0);
  expect(timers.mock.calls.length).toBeLessThanOrEqual(60);
});

it.each([
  [{ steps: 12 }, 'round'],
  [{ steps: 60 }, 'butt'],
  [{ steps: 60, thickness: 2 }, 'round'],
])('gives the dashes of %j %s ends', (props, linecap) => {
  render(<ProgressRing {...props} />);
  expect(part('graphic').getAttribute('stroke-linecap')).toBe(linecap);
});

it.each([
  [{}, 270],
  [{ direction: 'counterclockwise' }, -270],
  [{ sweep: 180 }, 135],
])('turns the thumb of %j with its timer, to %d degrees', (props, degrees) => {
  mount(<CountdownRing duration="8s" thumb {...props} />).elapse(2000);
  expect(Math.abs(turnOfThumb() - degrees)).toBeLessThan(1);
});

it('follows its timer as the thumb, the steps and the crop come and go', () => {
  const ring = (props) => <CountdownRing duration="10s" format="s" {...props} />;
  const { elapse, rerender } = mount(ring());
  rerender(ring({ thumb: true, steps: 10, sweep: 180, crop: true }));
  elapse(3000);
  expect([litDashes(), part('text').textContent]).toEqual([7, '7']);
  rerender(ring());
  elapse(3000);
  expect([part('thumb'), part('track').getAttribute('stroke-dasharray')]).toEqual([null, null]);
  expect(Number(part('fill').style.strokeDashoffset)).toBeCloseTo(0.6, 1);
});

it('colours the thumb as the fill is at its tip, and has none while indeterminate', () => {
  const { rerender } = render(<ProgressRing thumb value={1} color={['red', 'blue']} />);
  expect(part('thumb').style.color).toBe('blue');
  stubMedia('forced-colors');
  rerender(<ProgressRing key="forced" thumb value={0.5} gradient={['red', 'blue']} />);
  expect(part('thumb').style.color).toMatch(/^highlight$/i);
  rerender(<ProgressRing thumb indeterminate />);
  expect(part('thumb')).toBeNull();
});

it.each([
  [{ sweep: 180 }, '0 0 120 65'],
  [{ sweep: 180, thumb: true }, '0 0 120 69'],
  [{}, '0 0 120 120'],
])('crops %j to the box %s', (props, viewBox) => {
  render(<ProgressRing crop {...props} />);
  expect(part('graphic').getAttribute('viewBox')).toBe(viewBox);
});

it('hydrates with all three', () => {
  const props = { steps: 7, thumb: true, crop: true, sweep: 200, gradient: ['red', 'blue'] };
  const { container, hydrate, elapse } = serve(<CountdownRing duration="7s" {...props} />);
  hydrate();
  elapse(7000);
  expect(container.querySelector('[data-part=thumb]').style.transform).toBe('rotate(0deg)');
});

it.each([{ size: 0 }, { thickness: 0 }, { thickness: 999 }, { sweep: 1 }, { linecap: 'none' }])(
  'draws finite shapes for %j',
  (props) => {
    const { container } = mount(
      <CountdownRing
        {...{ duration: '9s', steps: 5, thumb: true, crop: true, sweep: 200 }}
        gradient={['red', 'blue']}
        {...props}
      />,
    );
    expect(container.innerHTML).not.toMatch(/NaN|Infinity/);
  },
);

it('draws an unbroken ring for bad steps, and says why', () => {
  render(<ProgressRing steps={2.5} value={0.5} />);
  expect(part('fill').getAttribute('stroke-dasharray')).toBe('1 2');
  expect(logged('error')).toEqual([expect.stringMatching(/steps cannot be 2.5/)]);
});
