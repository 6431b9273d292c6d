import { logged, NOW } from '#test/index.js';
import { mount, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { createCountdown, formatDuration, timeParts } from '@tminus/hooks';
import { createFakeClock } from '@tminus/hooks/testing';
import fc from 'fast-check';
import { Profiler } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { Countdown, CountdownRing, CountdownSegments, RelativeTime, Stopwatch } from '../index.js';

const text = (root = document) => root.querySelector('[role=timer], time').textContent;
const write = (parts) => parts.map(({ unit, value }) => `${value}${unit[0]}`).join(' ');
const tiles = (root = document) =>
  [...root.querySelectorAll('[data-part=tile]')].map((tile) => tile.textContent).join(' ');

describe.each([
  ['Countdown', (props) => <Countdown duration="2h" {...props} />, '2h', '1h'],
  ['CountdownRing', (props) => <CountdownRing duration="2h" {...props} />, '2h', '1h'],
  ['Stopwatch', (props) => <Stopwatch autoStart offset="1h" {...props} />, '1h', '2h'],
])('%s with a format function', (_, widget, first, second) => {
  const hourly = { units: ['hours'], format: write };

  it('renders no tick', () => {
    const onRender = vi.fn();
    const { elapse } = mount(
      <Profiler id="widget" onRender={onRender}>
        {widget(hourly)}
      </Profiler>,
    );
    onRender.mockClear();
    expect([text(), (elapse('1h'), text())]).toEqual([first, second]);
    expect(onRender).not.toHaveBeenCalled();
  });

  it('uses the latest function, and reads outside state again in each render', () => {
    let suffix = '!';
    const format = (parts) => write(parts) + suffix;
    const { rerender } = mount(widget({ format: write, maxUnits: 1 }));
    rerender(widget({ format, maxUnits: 1 }));
    expect(text()).toBe(`${first}!`);
    suffix = '?';
    rerender(widget({ format, maxUnits: 1 }));
    expect(text()).toBe(`${first}?`);
  });

  it('never calls it without a value', () => {
    const format = vi.fn(write);
    const { container, hydrate } = serve(widget({ format, duration: null, offset: null }));
    hydrate();
    expect([text(container), format.mock.calls]).toEqual(['--:--', []]);
  });

  it("runs in the page's direction", () => {
    expect(mount(widget(hourly)).getByRole('timer').hasAttribute('dir')).toBe(false);
  });

  it('keeps what it returns as text', () => {
    const { container, elapse } = mount(widget({ format: () => '<b>bold</b>' }));
    elapse('1s');
    expect([text(), container.querySelector('b')]).toEqual(['<b>bold</b>', null]);
  });

  it.each([
    ['throws', () => expect.fail('broken'), 'broken'],
    ['gives JSX', () => <b />, 'use useTimeParts for JSX'],
  ])("reports one that %s once, and goes on in the locale's words", async (_, format, message) => {
    const { elapseAsync } = mount(widget({ format, units: ['hours'] }));
    await elapseAsync('1h');
    expect(text()).toMatch(new RegExp(`^${parseInt(second)} hour`));
    expect(logged('error')).toEqual([expect.stringContaining(message)]);
  });

  it('shows its placeholder for months on a server, whose zone is not the reader’s', () => {
    const props = { format: write, units: ['months', 'hours'], placeholder: <i>soon</i> };
    const { container, hydrate } = serve(widget(props));
    expect(text(container)).toBe('soon');
    hydrate();
    expect(text(container)).toBe(`0m ${first}`);
  });
});

it('shows a trial as 14 days for all of its first day, with one wake-up', () => {
  const format = vi.fn(write);
  const { elapse } = mount(<Countdown duration="14d" maxUnits={1} rounding="up" format={format} />);
  format.mockClear();
  elapse(86_399_999);
  expect([text(), format.mock.calls.length]).toEqual(['14d', 0]);
  elapse(1);
  expect([text(), format.mock.calls.length]).toEqual(['13d', 1]);
});

it('writes months by the calendar, and counts them forward from the end in overtime', () => {
  const { elapse } = mount(
    <Countdown to="2027-03-01" overtime format="long" units={['months', 'days']} />,
    createFakeClock({ now: '2027-01-15' }),
  );
  const texts = [0, '17d', '28d', '23h', '30d 2h'].map((wait) => (elapse(wait), text()));
  expect(texts).toEqual(['1 month, 17 days', '1 month', '0 days', '0 days', '-1 month']);
});

it.each([
  ['throws', () => expect.fail('broken'), 'broken'],
  ['is an object', { one: 'Tag', other: 'Tage' }, 'labels.seconds cannot be'],
])("reports a label that %s once, and shows the locale's", async (_, seconds, message) => {
  const widget = <CountdownSegments duration="5s" units={['seconds']} labels={{ seconds }} />;
  await mount(widget).elapseAsync('2s');
  expect([tiles(), logged('error')]).toEqual(['03seconds', [expect.stringContaining(message)]]);
});

it('gives a function in a list the last day, though its units are whole days', () => {
  const format = [{ below: '1d', format: () => 'last day' }, { format: write }];
  const { elapse } = mount(<Countdown duration="2d" units={['days']} format={format} />);
  expect(['1d', 1].map((wait) => (elapse(wait), text()))).toEqual(['1d', 'last day']);
});

it('warns once of units that its format does not use', () => {
  const widget = () => <Countdown duration="2d" units={['days']} />;
  mount(widget()).rerender(widget());
  expect(logged('warn')).toEqual([expect.stringContaining('`units` applies only to words')]);
});

it('completes at its end, whatever the rounding shows', () => {
  const onComplete = vi.fn();
  const { elapse } = mount(
    <Countdown duration="50m" format="h" rounding="down" onComplete={onComplete} />,
  );
  elapse(2_999_999);
  expect([text(), onComplete.mock.calls.length]).toEqual(['0', 0]);
  elapse(1);
  expect(onComplete).toHaveBeenCalledOnce();
});

it('moves tiles on to smaller units with maxUnits', () => {
  const { elapse } = mount(
    <CountdownSegments duration="2d 4h 5m" maxUnits={2} labelFormat="narrow" />,
  );
  const seen = [0, '1d 23h 55m', '3h 59m 51s'].map((wait) => (elapse(wait), tiles()));
  expect(seen).toEqual(['02d 04h', '04h 10m', '10m 09s']);
  expect(text()).toMatch(/^10 minutes 9 seconds/);
});

it('shows a tile of tenths, which a screen reader is not told', () => {
  mount(<CountdownSegments duration={9500} units={['seconds', 'tenths']} />).elapse(100);
  expect([tiles(), text().slice(0, 11)]).toEqual(['09seconds 41/10 sec', '9 seconds09']);
});

it('gives <RelativeTime> its part, and no call for a plain date', () => {
  const format = vi.fn(({ unit, value }) => `${value} ${unit}`);
  const { container, hydrate, elapse } = serve(<RelativeTime date={NOW} format={format} />);
  expect([text(container), format.mock.calls]).toEqual(['Jan 1, 2030', []]);
  hydrate();
  expect([text(container), (elapse('5m'), text(container))]).toEqual(['0 seconds', '-5 minutes']);
});

it("reports a relative format that throws once, and goes on in the locale's words", async () => {
  await mount(<RelativeTime date={NOW} format={() => expect.fail('broken')} />).elapseAsync('5m');
  expect([text(), logged('error')]).toEqual(['5 minutes ago', [expect.stringContaining('broken')]]);
});

describe('under any units, maxUnits and rounding', () => {
  const options = fc.record({
    units: fc.subarray(['weeks', 'days', 'hours', 'minutes', 'seconds'], { minLength: 1 }),
    maxUnits: fc.constantFrom(undefined, 1, 2),
    rounding: fc.constantFrom(undefined, 'up', 'down', 'nearest'),
  });
  const time = fc
    .tuple(fc.constantFrom(0, 60_000, 3_600_000, 86_400_000, 604_800_000), fc.nat(4000))
    .map(([unit, extra]) => unit + extra + 1);
  const FULL = { days: 7, hours: 24, minutes: 60, seconds: 60 };
  const ABOVE = { days: 'weeks', hours: 'days', minutes: 'hours', seconds: 'minutes' };

  const nextWait = (clock) => Math.min(...clock.pendingTimers.map(({ duration }) => duration));

  /** Steps from wake-up to wake-up, and checks the widget just before each and at it. */
  function follow({ clock, elapse }, shown, expected) {
    for (let wake = 0; wake < 8; wake++) {
      const before = shown();
      elapse(nextWait(clock) - 1);
      expect([shown(), expected()]).toEqual([before, before]);
      elapse(1);
      expect(shown()).toBe(expected());
      expect(shown()).not.toBe(before);
    }
  }

  it('a countdown wakes exactly when its text changes, and never goes up', () => {
    fc.assert(
      fc.property(options, time, (options, duration) => {
        const clock = createFakeClock({ now: NOW });
        const times = [];
        const format = (parts, ms) => {
          for (const [index, { unit, value }] of parts.entries())
            if (index && parts[index - 1].unit === ABOVE[unit])
              expect(value).toBeLessThan(FULL[unit]);
          times.push(ms);
          return `${ms}: ${write(parts)}`;
        };
        const timer = createCountdown({ duration, overtime: true, clock });
        const view = mount(<Countdown {...{ timer, format, urgentAt: 0 }} {...options} />, clock);
        const expected = () => formatDuration(timer.getRemaining(), { ...options, format });
        for (let wake = 0; wake < 8; wake++) {
          const [before, wait] = [text(), nextWait(clock)];
          view.elapse(wait - 1);
          expect([text(), expected()]).toEqual([before, before]);
          view.elapse(1);
          expect(text()).toBe(expected());
          // The end is a wake-up of its own.
          if (timer.getRemaining()) expect(text()).not.toBe(before);
        }
        expect(times).toEqual(times.toSorted((a, b) => b - a));
        view.unmount();
        act(timer.dispose);
      }),
      { numRuns: 150 },
    );
  });

  it('a stopwatch wakes exactly when its text changes', () => {
    fc.assert(
      fc.property(options, time, (options, end) => {
        const offset = Math.max(0, end - 4000);
        const view = mount(<Stopwatch autoStart offset={offset} format="narrow" {...options} />);
        const { rounding = 'down' } = options;
        follow(view, text, () =>
          formatDuration(offset + view.clock.elapsed, { ...options, rounding, format: 'narrow' }),
        );
        view.unmount();
      }),
      { numRuns: 100 },
    );
  });

  it('tiles show what timeParts gives', () => {
    fc.assert(
      fc.property(options, time, (options, time) => {
        const duration = time + 9 * 604_800_000;
        const view = mount(<CountdownSegments duration={duration} {...options} />);
        const counts = () => tiles().match(/\d+/g).map(Number).join();
        follow(view, counts, () =>
          timeParts(duration - view.clock.elapsed, options)
            .map(({ value }) => value)
            .join(),
        );
        view.unmount();
      }),
      { numRuns: 40 },
    );
  });
});
