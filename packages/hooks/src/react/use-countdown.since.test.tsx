import { logged, memoryStorage, NOW, presentDayClock } from '#test/index.js';
import { mountHook, serve } from '#test/react.jsx';
import { expect, it, vi } from 'vitest';
import { createCountdown, persisted, useCountdown } from '../index.js';

const count = (options, clock) => mountHook(useCountdown, options, clock);

it.each([
  [{ since: NOW - 10_000, duration: '30s' }, 20_000, 30_000],
  [{ since: '2030-01-01T11:59:50Z', to: new Date(NOW + 30_000) }, 30_000, 40_000],
  [{ since: NOW + 5000, duration: '30s' }, 35_000, 30_000],
  [{ since: NOW - 10_000, duration: '30s', repeat: false }, 20_000, 30_000],
  [{ since: undefined, duration: '30s' }, 30_000, 30_000],
  // The clocks go forward in this night, which has 11 hours.
  [
    { since: '2030-03-30 20:00', to: '2030-03-31 08:00', timeZone: 'Europe/Paris' },
    Date.parse('2030-03-31T06:00Z') - NOW,
    11 * 3_600_000,
  ],
])('with %j has %i ms left of %i', (options, remaining, duration) => {
  expect(count(options).result.current).toMatchObject({ status: 'running', remaining, duration });
});

it('completes on its millisecond, and begins a new run for a new start', () => {
  const onComplete = vi.fn();
  const { result, rerender, elapse, clock } = count({ since: NOW, duration: 3000, onComplete });
  expect([2999, 1].map((ms) => (elapse(ms), result.current.status))).toEqual([
    'running',
    'completed',
  ]);
  rerender({ since: clock.now(), duration: 3000, onComplete });
  elapse(3000);
  expect(onComplete.mock.calls).toEqual([[{ wasExpired: false }], [{ wasExpired: false }]]);
});

it('is the same run as the `to` and `duration` that it stands for, in a record too', () => {
  const storage = memoryStorage();
  const persist = persisted('slow-mode', { storage });
  const first = count({ since: NOW, duration: '30s', persist });
  const { timer } = first.result.current;
  first.rerender({ since: new Date(NOW), to: NOW + 30_000, persist });
  expect(first.result.current.timer).toBe(timer);
  first.unmount();
  timer.pause();
  const next = count({ to: NOW + 30_000, duration: '30s', persist }, first.clock);
  expect(next.result.current.status).toBe('paused');
});

it('is corrected under a runId, and completes once', () => {
  const onComplete = vi.fn();
  const given = { runId: 1, duration: '5s', onComplete };
  const { result, rerender, elapse } = count({ ...given, since: NOW });
  elapse(5000);
  rerender({ ...given, since: NOW + 2000 });
  expect(result.current.remaining).toBe(2000);
  elapse(2000);
  expect(onComplete).toHaveBeenCalledOnce();
});

it.each([
  { since: null, duration: '30s' },
  { since: '', to: NOW + 1000 },
  { since: null, to: NOW + 1000, duration: '30s' },
  { since: NOW },
  { since: NOW, to: null },
  { since: NOW, duration: null },
  { since: NOW, duration: Infinity },
])('waits with %j', (options) => {
  const { result, rerender, clock } = count(options);
  expect([result.current.status, result.current.isReady, clock.pendingTimers]).toEqual([
    'idle',
    false,
    [],
  ]);
  rerender({ since: NOW - 1000, duration: '30s' });
  expect(result.current.remaining).toBe(29_000);
});

it.each([
  [{ since: NOW, to: NOW + 1000, duration: 1000 }, /since cannot .*to or duration, not both/],
  [{ since: NOW, remaining: 1000 }, /since cannot .*no remaining/],
  [{ since: NOW, duration: 1000, repeat: true }, /since cannot .*repeat/],
  [{ since: 'lunch', duration: 1000 }, /since cannot be "lunch"/],
  [{ since: NOW / 1000, duration: 1000 }, /since cannot .*looks like seconds/],
  [{ since: NOW / 1000, to: NOW + 1000 }, /since cannot .*looks like seconds/],
  [{ since: NOW, to: NOW / 1000 }, /to cannot .*looks like seconds/],
])('refuses %j by name', (options, message) => {
  const { result, rerender } = count({ since: NOW, duration: 1000 });
  rerender(options);
  expect([result.current.status, logged('error')]).toEqual([
    'invalid',
    [expect.stringMatching(message)],
  ]);
  expect(() => createCountdown({ ...options, clock: presentDayClock() })).toThrow(message);
});

it.each([
  [{ since: NOW - 1000, duration: '30s' }, 'none'],
  [{ since: NOW - 1000, duration: '30s', serverNow: NOW - 1000 }, '30000'],
  [{ since: '2030-01-01 00:00', to: NOW + 29_000, serverNow: NOW }, 'none'],
])('with %j is served as %s, and then hydrates', (options, served) => {
  function Left() {
    const { isReady, remaining } = useCountdown(options);
    return isReady ? remaining : 'none';
  }
  const { container, hydrate } = serve(<Left />);
  expect(container.textContent).toBe(served);
  hydrate();
  expect(container.textContent).toBe('29000');
});

it('warns of a start that moves with every render', () => {
  const clock = presentDayClock();
  const { elapse } = mountHook(
    () => useCountdown({ since: clock.now(), duration: '30s' }),
    {},
    clock,
  );
  elapse(1000);
  expect(logged('warn')).toEqual([expect.stringMatching('`since` moves with every render')]);
});
