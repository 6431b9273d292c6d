import { logged, NOW } from '#test/index.js';
import { mount, serve, setPageHidden, stubMedia } from '#test/react.jsx';
import { act, render, screen } from '@testing-library/react';
import { useCountdown } from '@tminus/hooks';
import { describe, expect, it, vi } from 'vitest';
import { CountdownRing, ProgressBar, ProgressRing } from '../index.js';
import { colorAt } from './color.js';

const fill = () => document.querySelector('[data-part=fill]');
const percent = (name) => screen.getByRole('progressbar', { name }).getAttribute('aria-valuenow');

describe.each(Object.entries({ ProgressRing, ProgressBar }))('%s', (_, Gauge) => {
  it.each([
    [0.25, '25'],
    [7, '100'],
    [-1, '0'],
    [NaN, '0'],
  ])('reports %d as %s of 100, under its name', (value, now) => {
    render(<Gauge value={value} aria-label="Upload" />);
    expect([
      percent('Upload'),
      screen.getByRole('progressbar').getAttribute('aria-valuemax'),
    ]).toEqual([now, '100']);
  });

  it.each([{ to: null }, { isTimed: false }])('empties from 60%% when it is given %j', (change) => {
    function Timed({ to = NOW + 10_000, isTimed = true }) {
      const { timer } = useCountdown({ to, interval: null });
      return <Gauge timer={isTimed ? timer : undefined} value={0} />;
    }
    const { elapse, rerender } = mount(<Timed />);
    const empty = fill().getAttribute('style');
    elapse(6000);
    expect(percent()).toBe('60');
    rerender(<Timed {...change} />);
    expect([percent(), fill().getAttribute('style')]).toEqual(['0', empty]);
  });

  it('is empty for a value that is no number, and says so once', () => {
    render(<Gauge value="50%" />).rerender(<Gauge value="50%" title="again" />);
    expect([percent(), logged('error')]).toEqual([
      '0',
      [expect.stringMatching(/value cannot be "50%"/)],
    ]);
  });

  it.each([
    [3, 12, '25'],
    [20, 12, '100'],
    [0, 0, '0'],
  ])('reports %d out of %d as %s', (value, max, now) => {
    render(<Gauge value={value} max={max} />);
    expect(percent()).toBe(now);
  });

  it('puts a description on its progressbar', () => {
    render(<Gauge value={0} aria-describedby="hint" />);
    expect(screen.getByRole('progressbar').getAttribute('aria-describedby')).toBe('hint');
  });

  it.each([
    [[], [true, false]],
    [['reduced-motion'], [false, false]],
  ])('with media %j glides up and down: %j', (media, expected) => {
    stubMedia(...media);
    const { rerender } = render(<Gauge value={0.5} />);
    const glides = [1, 0].map((value) => {
      rerender(<Gauge value={value} />);
      return fill().style.transition !== '';
    });
    expect(glides).toEqual(expected);
  });
});

it('keeps the children of a ring outside its progressbar', () => {
  render(<ProgressRing value={0}>inside</ProgressRing>);
  expect(screen.getByRole('progressbar').contains(screen.getByText('inside'))).toBe(false);
});

it('gives each ring its own gradient, on the server and the client', () => {
  const { container, hydrate } = serve(
    ['red', 'blue'].map((color) => (
      <ProgressRing key={color} value={1} gradient={[color, 'black']} />
    )),
  );
  const firstStops = () =>
    [...container.querySelectorAll('[data-part=fill]')].map(
      (arc) =>
        container.querySelector(`[id="${arc.getAttribute('stroke').slice(5, -1)}"] stop`).style
          .stopColor,
    );
  expect(firstStops()).toEqual(['red', 'blue']);
  hydrate();
  expect(firstStops()).toEqual(['red', 'blue']);
});

it('mixes colour stops over time', () => {
  const stops = [
    { at: 0.5, color: 'green' },
    { at: 0.9, color: 'red' },
  ];
  expect([0, 0.6, 1].map((at) => colorAt(stops, at))).toEqual([
    'green',
    'color-mix(in oklch, green, red 25.0%)',
    'red',
  ]);
  expect(colorAt(['a', 'b', 'c'], 0.5)).toBe('b');
});

describe('CountdownRing', () => {
  /** How many times the arc moves in a second. */
  function repaints(props) {
    const { elapse, unmount } = mount(<CountdownRing duration={60_000} {...props} />);
    const offsets = new Set();
    for (let ms = 0; ms < 1000; ms += 4) {
      offsets.add(fill().style.strokeDashoffset);
      elapse(4);
    }
    unmount();
    return offsets.size - 1;
  }

  it('drains with its text, and holds when paused', () => {
    const { elapse, rerender, clock } = mount(<CountdownRing duration={20_000} />);
    elapse(5000);
    rerender(<CountdownRing duration={20_000} paused />);
    elapse(5000);
    expect([percent('Time remaining'), screen.getByRole('timer').textContent]).toEqual([
      '75',
      '00:15',
    ]);
    expect([fill().style.strokeDashoffset, clock.pendingTimers]).toEqual(['0.25', []]);
  });

  it('repaints when its tip has moved half a pixel, on every second frame, or on every frame', () => {
    expect(repaints({ size: 48 })).toBe(5);
    expect(repaints({ size: 400 })).toBe(31);
    expect(repaints({ size: 400, duration: 30_000 })).toBe(62);
  });

  it('still advances under reduced motion, once a second', () => {
    stubMedia('reduced-motion');
    expect(repaints({ size: 400, duration: 10_500 })).toBe(1);
  });

  it('completes in a hidden page, with no frames', () => {
    vi.useFakeTimers();
    vi.stubGlobal('requestAnimationFrame', () => 0);
    vi.stubGlobal('cancelAnimationFrame', () => {});
    const onComplete = vi.fn();
    render(<CountdownRing duration={5000} onComplete={onComplete} />);
    setPageHidden(true);
    act(() => void vi.advanceTimersByTime(5000));
    expect([onComplete.mock.calls.length, percent()]).toEqual([1, '0']);
  });
});

it('draws a ring that is thicker than its radius as a disc', () => {
  render(<ProgressRing value={0.1} size={16} thickness={20} />);
  expect(fill().closest('[stroke-width]').getAttribute('stroke-width')).toBe('8');
});
