import { logged, NOW } from '#test/index.js';
import { mountHook } from '#test/react.jsx';
import { expect, it, vi } from 'vitest';
import { useCountdown } from '../index.js';
import { useNextOccurrence } from '../schedule.js';

it('rolls over, and ends with the schedule', () => {
  const { result, elapse, clock } = mountHook(() =>
    useNextOccurrence({ krontab: '5,9 0 12 0 0 2030' }),
  );
  expect(result.current).toEqual(new Date(NOW + 5000));
  elapse(5000);
  expect(result.current).toEqual(new Date(NOW + 9000));
  elapse(4000);
  expect([result.current, clock.pendingTimers]).toEqual([null, []]);
});

it('a countdown to the next occurrence completes at each, with no warning', () => {
  const onComplete = vi.fn();
  const { elapse } = mountHook(() =>
    useCountdown({
      to: useNextOccurrence({ cron: '1/2 * * * * *' }),
      interval: null,
      onComplete,
    }),
  );
  for (let count = 0; count < 7; count++) elapse(1000);
  expect([onComplete.mock.calls.length, logged('warn')]).toEqual([4, []]);
});
