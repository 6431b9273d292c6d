import { logged, NOW } from '#test/index.js';
import { mount, serve } from '#test/react.jsx';
import { act, screen } from '@testing-library/react';
import { formatDuration } from '@tminus/hooks';
import fc from 'fast-check';
import { createRef } from 'react';
import { expect, it } from 'vitest';
import { Countdown, CountdownRing, Stopwatch } from '../index.js';

const AGE = [{ below: '1m', format: 's[s]' }, { below: '1h', format: 'm[m]' }, { format: 'h[h]' }];

const text = () => screen.getByRole('timer').textContent;

/** The text at mount and after each of the next wakes, with the second at which that came. */
function wakesOf(element, count) {
  const { clock } = mount(element);
  const seen = [`0 ${text()}`];
  while (seen.length <= count && clock.runNextTimer())
    seen.push(`${clock.elapsed / 1000} ${text()}`);
  return seen;
}

it.each([
  [<Countdown duration="2h" format={AGE} />, ['0 2h', '3600 1h', '3660 59m', '3720 58m']],
  [<Countdown duration="2m" format={AGE} />, ['0 2m', '60 1m', '61 59s', '62 58s']],
  [<Countdown duration="1h" format={[AGE[0], AGE[2]]} />, ['0 1h', '3541 59s', '3542 58s']],
  [<Countdown duration="-59s" overtime format={AGE} />, ['0 -59s', '1 -1m', '61 -2m']],
  [<Stopwatch autoStart offset="58s" format={AGE} />, ['0 58s', '1 59s', '2 1m', '62 2m']],
  [<Stopwatch since={NOW - 3_540_000} format={AGE} />, ['0 59m', '60 1h', '3660 2h']],
  [
    <Stopwatch
      autoStart
      offset="1h"
      format={[{ below: '90m', format: 'relative' }, { format: 'h:mm' }]}
    />,
    ['0 1 hour ago', '1800 1:30', '1860 1:31'],
  ],
])('wakes as its present entry needs (%#)', (element, expected) => {
  expect(wakesOf(element, expected.length - 1)).toEqual(expected);
});

it('always shows what formatDuration writes', () => {
  const entry = fc.record({
    below: fc.integer({ min: 1, max: 200_000 }),
    format: fc.constantFrom('s[s]', 'm[m]', 'h[h]', 'auto', 'narrow'),
    maxUnits: fc.constantFrom(1, 2),
  });
  const waits = fc.array(fc.integer({ min: 1, max: 40_000 }), { minLength: 10 });
  const lists = fc
    .array(entry, { minLength: 1, maxLength: 3 })
    .map((list) => list.toSorted((a, b) => a.below - b.below));
  fc.assert(
    fc.property(lists, fc.integer({ min: 1, max: 200_000 }), waits, (format, duration, waits) => {
      const { container, clock, elapse, unmount } = mount(
        <>
          <Countdown duration={duration} overtime format={format} />
          <Stopwatch autoStart format={format} />
        </>,
      );
      for (const wait of waits) {
        elapse(wait);
        expect([...container.children].map((root) => root.textContent)).toEqual([
          formatDuration(duration - clock.elapsed, { format }),
          // Time spent is rounded as the time since an end is.
          formatDuration(-clock.elapsed, { format }).replace('-', ''),
        ]);
      }
      unmount();
    }),
    { numRuns: 60 },
  );
});

it('follows a correction, and a list that changes, inside one tick', () => {
  const controls = createRef();
  const widget = (below) => (
    <Countdown duration="1h" controlsRef={controls} format={[{ below, format: 's[s]' }, AGE[2]]} />
  );
  const { rerender, elapse } = mount(widget('1m'));
  act(() => controls.current.setRemaining('70s'));
  expect([text(), (elapse('11s'), text())]).toEqual(['1h', '59s']);
  rerender(widget('30s'));
  expect([text(), (elapse('30s'), text())]).toEqual(['1h', '29s']);
});

it('counts on past the end only if it ends in relative words', () => {
  const { container, elapse } = mount(
    <>
      <Countdown duration="1s" format={[{ below: '1d', format: 'relative' }, { format: 'd' }]} />,
      <Countdown duration="1s" format={[AGE[0], { format: 'relative' }]} />
    </>,
  );
  elapse('3s');
  expect(container.textContent).toBe('2 seconds ago,0s');
});

it('lets the text choose its direction where the entries differ', () => {
  const dirOf = (format) =>
    mount(<Countdown duration="1m" format={format} />).container.firstChild.dir;
  expect([AGE, [AGE[0], { format: 'long' }], [AGE[0], { format: 'h [שעות]' }]].map(dirOf)).toEqual([
    'ltr',
    'auto',
    'auto',
  ]);
});

it('sizes a ring for the longest entry that its run will show', () => {
  const sizeOf = (duration, format) =>
    serve(<CountdownRing duration={duration} format={format} />).container.innerHTML.match(
      /font-size:[^;]+/,
    )[0];
  const format = [
    { below: '40s', format: 's [seconds to go]' },
    { below: '1h', format: 'm' },
    { format: '[a very long way off:] h' },
  ];
  expect(sizeOf('5m', format)).toBe(sizeOf('39s', format[0].format));
  expect(sizeOf('5m', format)).not.toBe(sizeOf('5m', 'm'));
});

it('is served and hydrated', () => {
  const { container, hydrate } = serve(
    <Countdown to={NOW + 45_000} serverNow={NOW - 60_000} format={AGE} />,
  );
  expect(container.textContent).toBe('2m');
  hydrate();
  expect(container.textContent).toBe('45s');
});

it('logs a bad list once, and falls back to digits', () => {
  const widget = () => <Countdown duration="1m" format={[{ format: 's' }, { format: 'm' }]} />;
  mount(widget()).rerender(widget());
  expect([text(), logged('error')]).toEqual([
    '01:00',
    [expect.stringMatching(/format\[0\].below/)],
  ]);
});
