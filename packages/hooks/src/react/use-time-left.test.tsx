import { logged, NOW, presentDayClock } from '#test/index.js';
import { mount, mountHook, serve, setPageHidden } from '#test/react.jsx';
import { act } from '@testing-library/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createServerClock, useCountdown, useTimeLeft } from '../index.js';

function setUp(to, options, clock) {
  const log = [];
  const useLogged = (props) =>
    useTimeLeft(props.to, {
      onComplete: ({ wasExpired }) => log.push(wasExpired ? 'expired' : 'complete'),
      ...props,
    });
  const view = mountHook(useLogged, { to, ...options }, clock);
  return { ...view, log, set: (changes) => view.rerender({ to, ...options, ...changes }) };
}

it('rounds up, reaches zero on the millisecond, and completes once', () => {
  const { result, elapse, log, clock } = setUp(NOW + 2500);
  const seen = [0, 499, 1, 1999, 1, 9000].map((ms) => (elapse(ms), [result.current, ...log]));
  expect(seen).toEqual([[3000], [3000], [2000], [1000], [0, 'complete'], [0, 'complete']]);
  expect(clock.pendingTimers).toEqual([]);
});

it.each([
  NOW + 5000,
  new Date(NOW + 5000),
  '2030-01-01T12:00:05Z',
  '2030-01-01T13:00:05.000000+01:00',
  '2030-01-01T06:30:05-0530',
])('reads %j', (to) => {
  expect(setUp(to).result.current).toBe(5000);
});

it.each([
  '2030-01-01T12:00:05',
  '2030-01-02',
  '2030-02-30T00:00Z',
  'Dec 25, 2030 17:00 UTC',
  '0001-01-01T00:00:00Z',
  0,
  NOW / 1000,
  new Date(NOW / 1000),
  NOW * 1000,
  new Date(NaN),
  { seconds: NOW / 1000 },
  true,
])('refuses %j once, and names toEpochMs', (to) => {
  const { result, set, log } = setUp(to);
  set({});
  expect([result.current, log]).toEqual([null, []]);
  expect(logged('error')).toEqual([expect.stringMatching(/to cannot be .*not seconds.*toEpochMs/)]);
});

it.each(['1969-07-20T20:17Z', '1971-01-01T00:00Z', new Date(0), new Date('1900-01-01')])(
  'takes %j as long over, as a countdown does',
  (to) => {
    const { result, log } = setUp(to);
    expect([result.current, log]).toEqual([0, ['expired']]);
    expect(mountHook(() => useCountdown({ to })).result.current.status).toBe('completed');
  },
);

it('waits for a value', () => {
  const { result, set } = setUp(null);
  expect(result.current).toBeNull();
  set({ to: NOW + 5000 });
  expect(result.current).toBe(5000);
});

it('takes a new interval, and a new Date of the same time, as the same run', () => {
  const { result, set, elapse, log } = setUp(new Date(NOW + 2000));
  elapse(250);
  set({ interval: 100 });
  expect(result.current).toBe(1800);
  elapse(2000);
  set({ to: new Date(NOW + 2000), interval: 500 });
  expect(log).toEqual(['complete']);
});

it('with a null interval renders only at the end', () => {
  const { result, elapse } = setUp(NOW + 2500, { interval: null });
  expect([2499, 1].map((ms) => (elapse(ms), result.current))).toEqual([2500, 0]);
});

describe('completes once', () => {
  it('for an end that had passed at mount', () => {
    const { result, log } = setUp(NOW - 1);
    expect([result.current, log]).toEqual([0, ['expired']]);
  });

  it('in a hidden page, and after a sleep', () => {
    const [hidden, asleep] = [setUp(NOW + 20_000), setUp(NOW + 20_000)];
    act(() => asleep.clock.sleep(60_000));
    setPageHidden(true);
    hidden.elapse(20_000);
    expect([hidden.log, asleep.log]).toEqual([['complete'], ['complete']]);
  });

  it.each([
    ['replaced', (view) => view.set({ to: NOW + 9000, onComplete: undefined })],
    ['unmounted', (view) => view.unmount()],
  ])('when it is %s in the task in which it ended', (_, change) => {
    const view = setUp(NOW + 2000);
    vi.spyOn(view.clock, 'now').mockReturnValue(NOW + 2001);
    change(view);
    expect(view.log).toEqual(['complete']);
  });

  it('and stays at zero when the clock is set back', () => {
    const { result, clock, elapse, log } = setUp(NOW + 1000);
    elapse(1000);
    clock.setSystemTime(NOW - 9000);
    act(() => clock.sleep(1));
    elapse(20_000);
    expect([result.current, log]).toEqual([0, ['complete']]);
  });

  it.runIf(React.Activity).each([
    [1000, 0],
    [3000, 1],
  ])('if it ended before it was replaced in a hidden <Activity>: at %i ms, %i', (at, calls) => {
    const onComplete = vi.fn();
    const Left = ({ to }) => useTimeLeft(to, { onComplete });
    const page = (mode, to) => (
      <React.Activity mode={mode}>
        <Left to={to} />
      </React.Activity>
    );
    const { rerender, elapse } = mount(page('visible', NOW + 2000));
    rerender(page('hidden', NOW + 2000));
    elapse(at);
    rerender(page('hidden', NOW + 60_000));
    elapse(5000);
    rerender(page('visible', NOW + 60_000));
    expect(onComplete).toHaveBeenCalledTimes(calls);
  });
});

it('is null in the HTML of a server, and counts after hydration', () => {
  const Left = () => String(useTimeLeft(NOW + 5000));
  const { container, hydrate } = serve(<Left />);
  expect(container.textContent).toBe('null');
  hydrate();
  expect(container.textContent).toBe('5000');
});

it('waits for a server clock, and does not complete by a wrong device', async () => {
  const device = presentDayClock();
  const clock = createServerClock({ fetchTime: () => device.now() - 60_001 }, device);
  const { result, log } = setUp(NOW - 30_001, { clock }, device);
  expect(result.current).toBeNull();
  await act(() => clock.sync());
  expect([result.current, log]).toEqual([30_000, []]);
});

it('reads no clock on a server for epoch seconds, and refuses them after hydration', () => {
  const onComplete = vi.fn();
  const Left = () => String(useTimeLeft(NOW / 1000, { onComplete }));
  const { container, hydrate } = serve(<Left />);
  hydrate();
  expect([container.textContent, onComplete.mock.calls]).toEqual(['null', []]);
  expect(logged('error')).toEqual([expect.stringContaining('not seconds')]);
});
