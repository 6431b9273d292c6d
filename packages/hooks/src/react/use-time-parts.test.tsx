import { logged, NOW } from '#test/index.js';
import { mountActivity, mountHook, serve } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { createFakeClock } from '@tminus/hooks/testing';
import * as React from 'react';
import { expect, it } from 'vitest';
import { useCountdown, useStopwatch, useTimeParts } from '../index.js';

const write = (parts) => parts?.map(({ unit, value }) => `${value} ${unit}`).join(', ') ?? 'none';

function useLeft({ options, ...countdown }) {
  const { timer } = useCountdown({ ...countdown, interval: null });
  return { timer, parts: useTimeParts(timer, options) };
}

const textsOf = (renders) => [...new Set(renders.map(({ parts }) => write(parts)))];

it('renders only when the parts change, and holds no other timer meanwhile', () => {
  const options = { maxUnits: 1, rounding: 'nearest' };
  const { renders, elapse, clock } = mountActivity(useLeft, { duration: '3h', options });
  renders.length = 0;
  expect(clock.pendingTimers.map(({ duration }) => duration)).toEqual([1_800_001, 10_800_000]);
  elapse('30m');
  expect(renders).toEqual([]);
  elapse(1);
  expect(textsOf(renders)).toEqual(['2 hours']);
});

it('is null without a value or a timer, and follows the controls', () => {
  const { result, set } = mountActivity(useLeft, { to: null, options: { maxUnits: 2 } });
  expect(result.current.parts).toBeNull();
  set({ to: NOW + 90_000 });
  expect(write(result.current.parts)).toBe('1 minutes, 30 seconds');
  act(() => result.current.timer.extend('1h'));
  expect(write(result.current.parts)).toBe('1 hours, 1 minutes');
  expect(mountHook(() => useTimeParts(null)).result.current).toBeNull();
});

it('shows new options in the render that brings them, and keeps its array otherwise', () => {
  const { renders, result, set } = mountActivity(useLeft, { duration: '90m', options: {} });
  renders.length = 0;
  set({ options: { units: ['minutes'] } });
  expect(textsOf(renders)).toEqual(['90 minutes']);
  const { parts } = result.current;
  set({ options: { units: ['minutes'] } });
  expect(result.current.parts).toBe(parts);
});

it('counts a stopwatch up through calendar months, rounded down', () => {
  const useAge = () =>
    useTimeParts(useStopwatch({ since: '2027-01-31', interval: null }).timer, {
      units: ['months', 'days'],
    });
  const { result, elapse } = mountHook(useAge, {}, createFakeClock({ now: '2027-02-27T23:00' }));
  expect(write(result.current)).toBe('0 months, 27 days');
  elapse('1h');
  expect(write(result.current)).toBe('1 months, 0 days');
});

it.each([
  [{ duration: '2m' }, ['minutes'], '2 minutes', '2 minutes'],
  [{ to: NOW + 120_000 }, ['minutes'], 'none', '2 minutes'],
  [{ duration: '2d' }, ['months', 'days'], 'none', '0 months, 2 days'],
])('is served and hydrated with %j in %j', (props, units, served, hydrated) => {
  const Page = () => write(useLeft({ ...props, options: { units } }).parts);
  const { container, hydrate } = serve(<Page />);
  expect(container.textContent).toBe(served);
  hydrate();
  expect(container.textContent).toBe(hydrated);
});

it.runIf(React.Activity)('rests in a hidden Activity, and is right when shown', () => {
  const options = { units: ['seconds'] };
  const { result, hide, show, elapse, clock } = mountActivity(useLeft, { duration: '1m', options });
  hide();
  expect(clock.pendingTimers).toEqual([]);
  elapse('20s');
  show();
  expect(write(result.current.parts)).toBe('40 seconds');
});

it('logs a bad option once, and uses its default', () => {
  const options = { maxUnits: 1, rounding: 'ceil' };
  const { result, set } = mountActivity(useLeft, { duration: '90m', options });
  set({});
  expect([write(result.current.parts), logged('error')]).toEqual([
    '1 hours',
    [expect.stringContaining('rounding cannot be "ceil"')],
  ]);
});

it("refuses a hook's whole result in place of its timer", () => {
  const Page = () => write(useTimeParts(useCountdown({ duration: 1 })));
  expect(() => serve(<Page />)).toThrow(/use the timer of useCountdown/);
});
