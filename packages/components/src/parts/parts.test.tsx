import { logged, NOW } from '#test/index.js';
import { mount, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { timeParts } from '@tminus/hooks';
import fc from 'fast-check';
import { createRef, Profiler, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  CountdownRoot,
  LocaleProvider,
  StopwatchRoot,
  TimerLabel,
  TimerUnit,
  TimerValue,
} from '../index.js';

const UNITS = ['hours', 'minutes', 'seconds'];

const cards = (units = UNITS, valueProps) =>
  units.map((unit) => (
    <TimerUnit key={unit} unit={unit}>
      <TimerValue {...valueProps} />
      <TimerLabel />
    </TimerUnit>
  ));

const shown = (root = document) =>
  [...root.querySelectorAll('[data-part=unit]:not([hidden])')]
    .map((unit) => unit.textContent)
    .join(' ');

const phrase = (root = document) => root.querySelector('[data-tminus]').firstChild.textContent;

describe.each(['plain', 'slide', 'flip'])('%s values', (variant) => {
  const timer = (props, valueProps) => (
    <CountdownRoot duration="1h 1m 2s" units={UNITS} {...props}>
      {cards(props?.units, { variant, ...valueProps })}
    </CountdownRoot>
  );

  it('tick with their labels and one phrase, and render nothing', () => {
    const onRender = vi.fn();
    const { elapse } = mount(
      <Profiler id="root" onRender={onRender}>
        {timer()}
      </Profiler>,
    );
    onRender.mockClear();
    elapse('61s');
    expect([shown(), phrase()]).toEqual(['01hour 00minutes 01second', '1 hour 0 minutes 1 second']);
    expect(onRender).not.toHaveBeenCalled();
  });

  it('lose a digit, down to minDigits', () => {
    const { elapse } = mount(timer({ duration: '100s', units: ['seconds'] }, { minDigits: 1 }));
    const seen = [0, '1s', '90s'].map((wait) => (elapse(wait), shown()));
    expect(seen).toEqual(['100seconds', '99seconds', '9seconds']);
    expect(document.querySelectorAll('[data-part=digit]')).toHaveLength(
      variant === 'plain' ? 0 : 1,
    );
  });

  it('hydrate inside a paragraph, from dashes', () => {
    const { container, hydrate } = serve(<p>{timer({ to: NOW + 360_000_000, duration: null })}</p>);
    expect(shown(container)).toBe('––hours ––minutes ––seconds');
    hydrate();
    expect(shown(container)).toBe('100hours 00minutes 00seconds');
  });

  it('follow a new locale, new units and a new variant', () => {
    const { rerender } = mount(timer());
    rerender(timer({ locale: 'ar-EG', units: ['minutes'], labels: { minutes: 'm' } }));
    expect(shown()).toBe('٦٢m');
    for (const variant of ['flip', 'plain', 'slide']) {
      rerender(timer({ units: ['seconds'] }, { variant }));
      expect(shown()).toBe('3662seconds');
    }
  });
});

it('writes only to the parts whose unit has changed', () => {
  const { container, elapse } = mount(
    <CountdownRoot duration="1h 1m 30s" units={UNITS}>
      {cards()}
    </CountdownRoot>,
  );
  const observer = new MutationObserver(() => {});
  observer.observe(container, { subtree: true, attributes: true, characterData: true });
  elapse('1s');
  const elementOf = ({ target }) => (target.dataset ? target : target.parentElement);
  const units = observer.takeRecords().map((record) => elementOf(record).dataset.unit ?? 'phrase');
  expect(new Set(units)).toEqual(new Set(['phrase', 'seconds']));
});

it('shows what timeParts gives, and hides the other units', () => {
  const options = fc.record({
    units: fc.subarray(['days', ...UNITS], { minLength: 1 }),
    maxUnits: fc.constantFrom(undefined, 1, 2),
    rounding: fc.constantFrom(undefined, 'up', 'down', 'nearest'),
    hideLeadingZeros: fc.boolean(),
  });
  const durations = fc.constantFrom(3000, 61_000, 3_602_000, 86_401_000);
  fc.assert(
    fc.property(options, durations, (options, duration) => {
      const { clock, elapse, unmount } = mount(
        <CountdownRoot duration={duration} {...options}>
          {cards(options.units, { minDigits: 1 })}
        </CountdownRoot>,
      );
      for (const wait of [0, 1, 499, 500, 1001, 999]) {
        elapse(wait);
        const parts = timeParts(duration - clock.elapsed, options);
        expect(shown().match(/\d+./g)).toEqual(parts.map(({ unit, value }) => value + unit[0]));
      }
      unmount();
    }),
    { numRuns: 60 },
  );
});

it('hides a unit over its own display, and then gives that back', () => {
  const controls = createRef();
  const { container } = mount(
    <CountdownRoot
      duration="5s"
      units={['minutes', 'seconds']}
      hideLeadingZeros
      controlsRef={controls}
    >
      <TimerUnit unit="minutes" style={{ display: 'grid' }} />
      <TimerValue unit="seconds" />
    </CountdownRoot>,
  );
  const { style } = container.querySelector('[data-part=unit]');
  expect(style.display).toBe('none');
  act(() => controls.current.extend('1m'));
  expect(style.display).toBe('grid');
});

it('gives each unit its value and its share, on a server too', () => {
  const { container, hydrate, elapse } = serve(
    <CountdownRoot duration="4h 14m 30s" units={UNITS}>
      {cards()}
    </CountdownRoot>,
  );
  const variables = () =>
    [...container.querySelectorAll('[data-part=unit]')].map(({ style }) =>
      ['value', 'share'].map((name) => style.getPropertyValue(`--tminus-${name}`)).join(),
    );
  expect(variables()).toEqual(['4,1', '14,0.23333', '30,0.5']);
  hydrate();
  elapse('1h 15s');
  expect(variables()).toEqual(['3,0.75', '14,0.23333', '15,0.25']);
});

it('draws a part that mounts later, inside a component of the app', () => {
  let reveal;
  function Later() {
    const [isShown, setShown] = useState(false);
    reveal = () => setShown(true);
    return isShown && cards(['seconds'], { variant: 'slide' });
  }
  const { elapse } = mount(
    <CountdownRoot duration="100s" units={['seconds']}>
      <Later />
    </CountdownRoot>,
  );
  elapse('5s');
  act(reveal);
  expect([shown(), (elapse('1s'), shown())]).toEqual(['95seconds', '94seconds']);
});

it('hides its parts from screen readers, and no other child', () => {
  const { getByRole } = mount(
    <CountdownRoot duration="5s" units={['seconds']}>
      {cards(['seconds'])}
      <button>Skip</button>
    </CountdownRoot>,
  );
  expect(getByRole('timer', { name: '5 seconds Skip' })).toContain(getByRole('button'));
});

it('leaves its role to an element that has one, and hands its ref to a new element', () => {
  const ref = createRef();
  const timer = (as) => (
    <CountdownRoot as={as} ref={ref} duration="5s" units={['seconds']}>
      {cards(['seconds'])}
    </CountdownRoot>
  );
  const { getByRole, rerender } = mount(timer('h2'));
  expect(getByRole('heading', { name: '5 seconds' })).toContain(getByRole('timer'));
  rerender(timer('div'));
  expect([ref.current, shown()]).toEqual([getByRole('timer'), '05seconds']);
});

it('marks overtime from just after the end', () => {
  const { container, elapse } = mount(
    <CountdownRoot duration="1m" overtime units={['minutes']}>
      {cards(['minutes'])}
    </CountdownRoot>,
  );
  const seen = ['1m', 1, '1m'].map((wait) => {
    elapse(wait);
    return [container.firstChild.dataset.overtime, phrase()];
  });
  expect(seen).toEqual([
    [undefined, '0 minutes'],
    ['', '0 minutes'],
    ['', '-1 minute'],
  ]);
});

it('shows its placeholder and its completed content in place of the parts', () => {
  const timer = (duration) => (
    <CountdownRoot {...{ duration }} units={UNITS} placeholder="Soon" completed={<b>Over</b>}>
      {cards()}
    </CountdownRoot>
  );
  const { container, rerender, elapse } = mount(timer(null));
  expect(container.textContent).toBe('Soon');
  rerender(timer('2s'));
  expect(shown()).toBe('00hours 00minutes 02seconds');
  elapse('2s');
  expect(container.textContent).toBe('Over');
});

it('leaves months blank on a server, and takes the language of a provider', () => {
  const { container, hydrate } = serve(
    <LocaleProvider locale="de">
      <CountdownRoot duration="2d" units={['months', 'days']}>
        {cards(['months', 'days'])}
      </CountdownRoot>
    </LocaleProvider>,
  );
  expect(shown(container)).toBe('––Monate ––Tage');
  hydrate();
  expect(shown(container)).toBe('00Monate 02Tage');
});

it('counts a stopwatch in hundredths with no render, and does not say them', () => {
  const [onRender, controls] = [vi.fn(), createRef()];
  const units = ['seconds', 'hundredths'];
  const { elapse, clock } = mount(
    <Profiler id="root" onRender={onRender}>
      <StopwatchRoot autoStart units={units} controlsRef={controls}>
        {cards(units)}
      </StopwatchRoot>
    </Profiler>,
  );
  onRender.mockClear();
  elapse(1257);
  expect([shown(), onRender.mock.calls]).toEqual([expect.stringMatching(/^01second 2[45]1/), []]);
  act(controls.current.pause);
  expect([shown(), phrase(), clock.pendingTimers]).toEqual([
    '01second 251/100 sec',
    '1 second',
    [],
  ]);
});

it.each(Object.entries({ unit: TimerUnit, value: TimerValue, label: TimerLabel }))(
  'passes the ref, class, style and attributes of a %s to its element',
  (name, Part) => {
    const ref = createRef();
    const { unmount } = mount(
      <CountdownRoot duration="5s" units={['seconds']}>
        <Part unit="seconds" ref={ref} className="a" style={{ margin: 3 }} title="t" />
      </CountdownRoot>,
    );
    const { className, style, title, dataset } = ref.current;
    expect([className, style.margin, title, { ...dataset }]).toEqual([
      ...['a', '3px', 't'],
      { part: name, unit: 'seconds' },
    ]);
    unmount();
    expect(ref.current).toBeNull();
  },
);

const inRoot = (part, props) => (
  <CountdownRoot duration="5s" units={['seconds']} {...props}>
    <TimerValue unit="seconds" />
    {part}
  </CountdownRoot>
);

it.each([
  [() => <TimerValue unit="days" />, '<TimerValue> has no root: put it inside'],
  [() => inRoot(<TimerLabel />), '<TimerLabel> has no unit: give it'],
  [() => inRoot(<TimerUnit unit="days" />), 'unit cannot be "days": use one of ["seconds"]'],
  [() => inRoot(<TimerValue unit="seconds" minDigits={0} />), 'minDigits cannot be 0'],
  [() => inRoot(<TimerValue unit="seconds" variant="roll" />), 'variant cannot be "roll"'],
  [() => inRoot(null, { units: undefined }), 'units cannot be undefined'],
])('logs misuse once: %#', async (element, message) => {
  const { rerender, elapseAsync } = mount(element());
  await elapseAsync('1s');
  rerender(element());
  expect(logged('error')).toEqual([expect.stringContaining(message)]);
});

it('warns once of a unit that is not zero and has no part', () => {
  mount(inRoot(null, { duration: '2m', units: UNITS })).elapse('2s');
  expect(logged('warn')).toEqual([expect.stringContaining('2 minutes, but no part shows them')]);
});

it('warns of a value that maxUnits cuts off, outside a unit that could hide it', () => {
  mount(
    <CountdownRoot duration="2m 30s" units={['hours', 'minutes', 'seconds']} maxUnits={1}>
      <TimerValue unit="hours" />
      <TimerValue unit="minutes" />
      <TimerValue unit="seconds" />
    </CountdownRoot>,
  ).elapse(2000);
  expect(logged('warn')).toEqual([expect.stringContaining('<TimerUnit unit="seconds">')]);
});
