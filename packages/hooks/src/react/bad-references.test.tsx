import { logged, presentDayClock } from '#test/index.js';
import { mount, mountHook } from '#test/react.jsx';
import { Countdown, CountdownRing, ProgressBar, ProgressRing } from '@tminus/components';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  createCountdown,
  createSequence,
  createStopwatch,
  useAnimatedProgress,
  useCountdown,
  useIdle,
  useSequence,
  useStopwatch,
} from '../index.js';

describe.each([
  ['useCountdown', (persist) => useCountdown({ duration: 5000, persist }), 'running'],
  ['useStopwatch', (persist) => useStopwatch({ autoStart: true, persist }), 'running'],
  ['useSequence', (persist) => useSequence({ value: 1, autoStart: true, persist }), 'running'],
  ['useIdle', (persist) => useIdle({ timeout: 5000, persist }), 'active'],
])('%s', (_, useHook, status) => {
  const statusWith = (persist) => {
    const { result, elapse } = mountHook(() => useHook(persist));
    elapse(1000);
    return result.current.status;
  };

  it('takes a `persist` of false as none', () => {
    expect(statusWith(false)).toBe(status);
    expect(logged('error')).toEqual([]);
  });

  it.each(['key', true, { key: 'k' }])(
    'names a `persist` of %j, and runs without it',
    (persist) => {
      expect(statusWith(persist)).toBe(status);
      expect(logged('error')).toEqual([expect.stringMatching(/persist.*persisted\(key\)/)]);
    },
  );
});

const Animated = ({ timer }) => useAnimatedProgress({ timer }).value;

it.each(Object.entries({ Countdown, CountdownRing, ProgressBar, ProgressRing, Animated }))(
  '%s names a `timer` that is a stopwatch',
  (_, Widget) => {
    const clock = presentDayClock();
    const stopwatch = createStopwatch({ autoStart: true, clock });
    // React 18 also reports what a render throws, as an event and in the console.
    const ignore = (event) => event.preventDefault();
    window.addEventListener('error', ignore);
    onTestFinished(() => window.removeEventListener('error', ignore));
    expect(() => mount(<Widget timer={stopwatch} />, clock)).toThrow('timer must be a countdown');
    logged('error');
  },
);

it.each([createCountdown, createSequence, createStopwatch])(
  '$name throws on a bad `persist`',
  (create) => {
    for (const persist of ['key', { key: 'k' }])
      expect(() => create({ value: 1, persist })).toThrow('use persisted(key)');
  },
);
