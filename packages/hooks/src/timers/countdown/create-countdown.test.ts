import { NOW, presentDayClock } from '#test/index.js';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { formatDuration } from '../../time/format-duration.js';
import { createFakeClock } from '../../testing/fake-clock.js';
import { createCountdown } from './create-countdown.js';

function setUp(options) {
  const clock = presentDayClock();
  const onComplete = vi.fn();
  const countdown = createCountdown({ clock, onComplete, ...options });
  return {
    clock,
    onComplete,
    countdown,
    text: () => formatDuration(countdown.getSnapshot().remaining),
  };
}

it('shows zero at completion, and not before', () => {
  const { clock, onComplete, text } = setUp({ duration: 5000 });
  clock.elapse(4001);
  expect(text()).toBe('00:01');
  clock.elapse(998);
  expect([text(), onComplete.mock.calls]).toEqual(['00:01', []]);
  clock.elapse(1);
  expect([text(), onComplete.mock.calls]).toEqual(['00:00', [[{ wasExpired: false }]]]);
  expect(clock.pendingTimers).toEqual([]);
});

it("changes on the deadline's own boundaries, and works only then", () => {
  const { clock, countdown } = setUp({ to: NOW + 2300 });
  const times = [];
  countdown.subscribe(() => times.push(clock.elapsed));
  const wakes = [];
  while (clock.runNextTimer()) wakes.push(clock.elapsed);
  expect(times).toEqual([300, 1300, 2300]);
  expect(wakes).toEqual(times);
});

it('derives every field, and keeps the snapshot until one changes', () => {
  const { clock, countdown } = setUp({ duration: { days: 2 } });
  clock.elapse({ hours: 11, minutes: 58, seconds: 57.5 });
  const snapshot = countdown.getSnapshot();
  expect(snapshot).toMatchObject({
    days: 1,
    hours: 12,
    minutes: 1,
    seconds: 3,
    milliseconds: 0,
    elapsed: 43_137_000,
    isReady: true,
  });
  expect(snapshot.progress).toBeCloseTo(0.2496, 4);
  clock.elapse(499);
  expect(countdown.getSnapshot()).toBe(snapshot);
});

it('keeps the exact remainder through pauses', () => {
  const { clock, countdown } = setUp({ duration: 10_000 });
  for (let round = 0; round < 3; round++) {
    countdown.resume();
    clock.elapse(1300);
    countdown.pause();
    expect(clock.pendingTimers).toEqual([]);
    clock.elapse(5000);
  }
  expect(countdown.getRemaining()).toBe(6100);
});

it('extends either way, and completes once when cut short', () => {
  const { clock, countdown, onComplete } = setUp({ duration: 20_000 });
  countdown.extend({ seconds: 15 });
  expect(countdown.getRemaining()).toBe(35_000);
  countdown.extend(-60_000);
  clock.elapse(60_000);
  expect(countdown.getSnapshot()).toMatchObject({ remaining: 0, status: 'completed', progress: 1 });
  expect(onComplete).toHaveBeenCalledOnce();
});

it('counts into overtime with no negative zero', () => {
  const { clock, countdown, onComplete, text } = setUp({ duration: 1000, overtime: true });
  countdown.subscribe(() => {});
  clock.elapse(1500);
  expect([text(), countdown.getSnapshot().remaining]).toEqual(['00:00', 0]);
  clock.elapse(82_500);
  expect(text()).toBe('-01:23');
  expect(onComplete).toHaveBeenCalledOnce();
});

it('jumps to the right value after sleep', () => {
  const { clock, countdown, text } = setUp({ duration: { minutes: 10 } });
  const listener = vi.fn();
  countdown.subscribe(listener);
  clock.sleep({ minutes: 5 });
  expect([text(), listener.mock.calls.length]).toEqual(['05:00', 1]);
});

it.each([
  [{ to: NOW + 10_000 }, 70_000],
  [{ duration: 10_000 }, 10_000],
])('with %j and the clock set back a minute, ends after %i ms', (options, end) => {
  const { clock, onComplete } = setUp(options);
  clock.setSystemTime(NOW - 60_000);
  clock.flushTimers();
  expect([clock.elapsed, onComplete.mock.calls.length]).toEqual([end, 1]);
});

describe('an end time', () => {
  it('that has passed shows as complete at once, and reports it in the next turn', () => {
    const { clock, countdown, onComplete } = setUp({ to: NOW - 1 });
    expect(countdown.getSnapshot().status).toBe('completed');
    clock.elapse(0);
    expect(onComplete.mock.calls).toEqual([[{ wasExpired: true }]]);
  });

  it('is still the end when the start comes later', () => {
    const { clock, countdown } = setUp({ to: NOW + 10_000, autoStart: false });
    clock.elapse(4000);
    countdown.start();
    expect(countdown.getRemaining()).toBe(6000);
  });

  it('measures progress against a duration given beside it', () => {
    expect(setUp({ to: NOW + 10_000, duration: 40_000 }).countdown.getSnapshot().progress).toBe(
      0.75,
    );
  });

  it('that has passed is not restarted for ever from onComplete', () => {
    const { clock, countdown, onComplete } = setUp({ to: NOW - 1 });
    onComplete.mockImplementation(() => countdown.restart());
    clock.elapse(1000);
    expect(onComplete).toHaveBeenCalledOnce();
  });

  it.each([
    [1893553445, /looks like seconds/],
    ['1893553445', /looks like seconds/],
    [60_000, /looks like a duration/],
    [1893553445, /\{ seconds \}/],
    [new Date(1893553445), /looks like seconds/],
    [{ toMillis: () => 60_000 }, /looks like a duration/],
    ['0001-01-01T00:00:00Z', /never set/],
    ['soon', /to cannot be "soon"/],
  ])('of %j is refused', (to, message) => {
    expect(() => setUp({ to })).toThrow(message);
  });

  it.each([new Date(0), '1969-07-20T20:17Z'])('of %j is long over', (to) => {
    expect(setUp({ to }).countdown.getSnapshot().status).toBe('completed');
  });

  it('may be small on a clock that starts at 0', () => {
    expect(createCountdown({ to: 60_000, clock: createFakeClock() }).getRemaining()).toBe(60_000);
  });
});

it('refuses a zero interval', () => {
  expect(() => setUp({ duration: 1, interval: 0 })).toThrow(/interval cannot be 0/);
});

describe('a run that is due', () => {
  it.each(['pause', 'reset', 'restart', 'extend', 'dispose'])(
    'completes before %s can pass over it',
    (control) => {
      const { clock, countdown, onComplete } = setUp({ duration: 1000 });
      clock.elapseBlocking(1000);
      countdown[control](5000);
      expect(onComplete.mock.calls).toEqual([[{ wasExpired: false }]]);
    },
  );

  it('completes once after a sleep, though onTick restarts it at zero', () => {
    const onTick = ({ remaining }) => remaining || countdown.restart();
    const { clock, countdown, onComplete } = setUp({ duration: 3000, onTick });
    clock.sleep(10_000);
    expect([onComplete.mock.calls.length, countdown.getRemaining()]).toEqual([1, 3000]);
    countdown.dispose();
  });

  it('is not changed by being read', () => {
    const { clock, countdown, onComplete } = setUp({ duration: 1000 });
    clock.elapseBlocking(1000);
    expect([countdown.read(1).status, onComplete.mock.calls]).toEqual(['completed', []]);
  });
});

it('never shows more than its length on a clock with fractions', () => {
  fc.assert(
    fc.property(fc.double({ min: 0, max: 1e6, noNaN: true }), (now) => {
      const countdown = createCountdown({ duration: 60_000, clock: createFakeClock({ now }) });
      expect(countdown.getSnapshot().remaining).toBe(60_000);
    }),
  );
});

it('holds nothing once disposed', () => {
  const { clock, countdown } = setUp({ duration: 5000, onTick() {} });
  countdown.dispose();
  expect(clock.pendingTimers).toEqual([]);
});

it('agrees with a simple model on random runs', () => {
  const command = fc.tuple(
    fc.constantFrom(
      'start',
      'pause',
      'resume',
      'reset',
      'restart',
      'extend',
      'shorten',
      'elapse',
      'elapse',
    ),
    fc.nat(4000),
  );
  fc.assert(
    fc.property(fc.array(command, { maxLength: 40, size: 'max' }), (commands) => {
      const { clock, countdown, onComplete } = setUp({ duration: 5000, autoStart: false });
      countdown.subscribe(() => {});
      let [status, left, completions] = ['idle', 5000, 0];

      for (const [name, ms] of commands) {
        const delta = name === 'shorten' ? -ms : ms;
        if (name === 'elapse') clock.elapse(ms);
        else if (name === 'extend' || name === 'shorten') countdown.extend(delta);
        else countdown[name]();

        if (name === 'start' && status === 'idle') status = 'running';
        if ((name === 'start' || name === 'resume') && status === 'paused') status = 'running';
        if (name === 'pause' && status === 'running') status = 'paused';
        if (name === 'reset') [status, left] = ['idle', 5000];
        if (name === 'restart') [status, left] = ['running', 5000];
        if ((name === 'extend' || name === 'shorten') && status !== 'completed') left += delta;
        if (name === 'elapse' && status === 'running') left -= ms;
        left = Math.max(0, left);
        if (!left && (status === 'running' || status === 'paused'))
          [status, completions] = ['completed', completions + 1];

        expect(countdown.getSnapshot()).toMatchObject({
          status,
          remaining: Math.ceil(left / 1000) * 1000,
        });
        expect([countdown.getRemaining(), onComplete.mock.calls.length]).toEqual([
          left,
          completions,
        ]);
      }
    }),
  );
});
