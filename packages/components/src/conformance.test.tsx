import { logged } from '#test/index.js';
import { mount, serve, trackListeners } from '#test/react.jsx';
import { act, render } from '@testing-library/react';
import { useCountdown } from '@tminus/hooks';
import { createRef, forwardRef, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  Countdown,
  CountdownRing,
  CountdownRoot,
  CountdownSegments,
  ProgressBar,
  ProgressRing,
  Stopwatch,
  StopwatchRoot,
  TimerLabel,
  TimerUnit,
  TimerValue,
} from './index.js';

const withTimer = (Gauge) =>
  forwardRef(function Timed({ duration, ...props }, ref) {
    return <Gauge timer={useCountdown({ duration, interval: null }).timer} {...props} ref={ref} />;
  });

const withParts = (Root) =>
  forwardRef(function Parts({ units = ['seconds'], variant, minDigits, ...props }, ref) {
    return (
      <Root units={units} {...props} ref={ref}>
        <TimerUnit unit={units[0]}>
          <TimerValue variant={variant} minDigits={minDigits} /> <TimerLabel />
        </TimerUnit>
      </Root>
    );
  });

const WIDGETS = {
  Countdown,
  CountdownRing,
  CountdownRoot: withParts(CountdownRoot),
  CountdownSegments,
  ProgressBar: withTimer(ProgressBar),
  ProgressRing: withTimer(ProgressRing),
};

const ARC = ['stroke-dashoffset', 'visibility'];
const NEEDED_STYLES = { CountdownRing: ARC, ProgressRing: ARC, ProgressBar: ['width'] };

const TIMED = [
  'repeat',
  'timeZone',
  'to',
  'duration',
  'interval',
  'serverNow',
  'milestones',
  'locale',
  'announce',
  'urgentAt',
];
const PARTS = ['labels', 'labelFormat', 'variant', 'maxUnits', 'rounding'];
const GAUGE = ['value', 'max', 'color', 'thickness', 'urgentAt'];
const RING = [...GAUGE, 'size', 'sweep', 'gradient', 'steps', 'thumb', 'crop'];
const DATA_PROPS = {
  Countdown: [...TIMED, 'format', 'maxUnits', 'units', 'rounding'],
  CountdownRing: [...TIMED, ...RING, 'format', 'units', 'rounding'],
  CountdownRoot: [...TIMED, ...PARTS, 'minDigits'],
  CountdownSegments: [...TIMED, ...PARTS],
  ProgressBar: GAUGE,
  ProgressRing: RING,
};

describe.each(Object.entries(WIDGETS))('%s', (name, Widget) => {
  it('passes its ref, class, style and attributes to its root, and no option', () => {
    const ref = createRef();
    const { container, unmount } = mount(
      <Widget
        duration={5000}
        urgentAt={1}
        ref={ref}
        className="a"
        style={{ margin: 3 }}
        title="t"
      />,
    );
    const root = container.firstChild;
    expect(ref.current).toBe(root);
    expect([root.className, root.style.margin, root.title, root.getAttribute('duration')]).toEqual([
      'a',
      '3px',
      't',
      null,
    ]);
    unmount();
    expect(ref.current).toBeNull();
  });

  it('tells its status and its urgency in attributes', () => {
    const { container, elapse } = mount(<Widget duration={12_000} />);
    const states = [0, 3000, 9000].map((ms) => {
      elapse(ms);
      const { status, urgent } = container.firstChild.dataset;
      return [status, urgent];
    });
    expect(states).toEqual([
      ['running', undefined],
      ['running', ''],
      ['completed', undefined],
    ]);
  });

  it('is urgent by the exact time left, however coarse its display', () => {
    const hours = { units: ['hours'] };
    const coarse = {
      Countdown: { format: 'hh:mm' },
      CountdownRoot: hours,
      CountdownSegments: hours,
    }[name];
    const { container, clock, elapse } = mount(
      <Widget duration={7_200_000} urgentAt={5500} {...coarse} />,
    );
    act(() => clock.sleep(7_190_000));
    const states = [4499, 1].map((ms) => (elapse(ms), container.firstChild.dataset.urgent));
    expect(states).toEqual([undefined, '']);
  });

  const hasLook = name !== 'CountdownRoot';

  it.runIf(hasLook)('gives a class to each part, and unstyled keeps only needed styles', () => {
    const classNames = new Proxy({}, { get: (_, part) => `my-${part}` });
    const { container, elapse } = mount(
      <Widget duration={5000} unstyled classNames={classNames} className="a" />,
    );
    elapse(1000);
    expect(container.firstChild.className).toBe('my-root a');
    for (const part of container.querySelectorAll('[data-part]'))
      expect(part.getAttribute('class')).toBe(`my-${part.dataset.part}`);
    const styled = [...container.querySelectorAll('[style]')].filter(
      ({ style }) => style.length && !style.clipPath,
    );
    expect(styled.flatMap(({ style }) => [...style])).toEqual(NEEDED_STYLES[name] ?? []);
  });

  it.runIf(name.startsWith('Countdown'))(
    'hands out its controls, which outlive a new duration',
    () => {
      const controls = createRef();
      const { container, rerender } = mount(<Widget duration={5000} controlsRef={controls} />);
      const first = controls.current;
      rerender(<Widget duration={9000} controlsRef={controls} />);
      act(first.pause);
      expect([container.firstChild.dataset.status, controls.current === first]).toEqual([
        'paused',
        true,
      ]);
    },
  );

  it('can be hidden', () => {
    const { container } = mount(<Widget duration={5000} hidden />);
    expect(getComputedStyle(container.firstChild).display).toBe('none');
  });

  it('stays up whatever its data props are', () => {
    const cyclic = {};
    cyclic.self = cyclic;
    const values = [
      null,
      '',
      'no such',
      NaN,
      -1,
      Infinity,
      true,
      10n,
      {},
      cyclic,
      Object.create(null),
      [null],
    ];
    const { container, rerender, elapse } = mount(<Widget duration={5000} />);
    for (const prop of DATA_PROPS[name]) {
      for (const value of values) {
        rerender(
          <Widget duration={5000} {...{ [prop]: prop === 'announce' ? { at: value } : value }} />,
        );
        elapse(20);
        expect(container.innerHTML, prop).not.toMatch(/NaN|Infinity|\[object/);
      }
    }
    for (const message of logged('error'))
      expect(message).toMatch(/^RangeError: tminus: \S+ cannot be/);
  });

  it('is served without the clock, and hydrates later', () => {
    const { container, clock, hydrate, elapse } = serve(<Widget duration={5000} />);
    clock.elapse(3000);
    hydrate();
    elapse(5000);
    expect(container.firstChild.dataset.status).toBe('completed');
  });

  it('shows no NaN for bad input', () => {
    const { container } = mount(<Widget duration={NaN} />);
    expect(container.firstChild.dataset.status).toBe('invalid');
    expect(container.innerHTML).not.toMatch('NaN');
    expect(console.error).toHaveBeenCalledOnce();
    console.error.mockClear();
  });

  it('shares one host timeout among 100, and leaves no timer or listener', () => {
    vi.useFakeTimers();
    const listeners = trackListeners();
    const { unmount } = render(
      Array.from({ length: 100 }, (_, index) => (
        <Widget key={index} duration={3_600_000 + index} />
      )),
    );
    act(() => void vi.advanceTimersByTime(1500));
    expect(vi.getTimerCount()).toBe(1);
    unmount();
    expect([vi.getTimerCount(), listeners()]).toEqual([0, []]);
  });
});

const OWNERS = {
  Countdown,
  CountdownRing,
  CountdownRoot: WIDGETS.CountdownRoot,
  CountdownSegments,
  Stopwatch,
  StopwatchRoot: withParts(StopwatchRoot),
};

it.each(Object.entries(OWNERS))(
  '%s gives an inline `controlsRef` one object, which can be kept in state',
  (name, Widget) => {
    const seen = new Set();
    function App({ ms }) {
      const [controls, setControls] = useState(null);
      if (controls) seen.add(controls);
      const isStopwatch = name.startsWith('Stopwatch');
      const time = isStopwatch ? { offset: ms, autoStart: true } : { duration: ms };
      return <Widget {...time} controlsRef={(given) => void setControls(given)} />;
    }
    const { container, rerender } = mount(<App ms={5000} />);
    rerender(<App ms={9000} />);
    act([...seen][0].pause);
    expect([seen.size, container.firstChild.dataset.status]).toEqual([1, 'paused']);
  },
);
