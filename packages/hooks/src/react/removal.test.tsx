// Before <Activity>, React skips some clean-ups of a component that a Suspense fallback has hidden.
import { presentDayClock } from '#test/index.js';
import { mount } from '#test/react.jsx';
import { lazy, Suspense, useEffect } from 'react';
import { expect, it, vi } from 'vitest';
import {
  createCountdown,
  createStopwatch,
  useCountdown,
  useDeferred,
  useStopwatch,
} from '../index.js';

const Loading = lazy(() => new Promise(() => {}));

async function removeBehindFallback(useHook, clock) {
  const Probe = () => void useHook();
  const page = (more) => (
    <Suspense fallback="Loading">
      <Probe />
      {more}
    </Suspense>
  );
  const view = mount(page(), clock);
  view.rerender(page(<Loading />));
  expect(view.container.textContent).toBe('Loading');
  view.rerender(null);
  await view.elapseAsync(0);
  return view;
}

it.each([
  ['countdown', createCountdown, useCountdown],
  ['stopwatch', createStopwatch, useStopwatch],
])('a removal behind a fallback ends its hold on a %s', async (_, create, useTimer) => {
  const clock = presentDayClock();
  const timer = create({ duration: 60_000, autoStart: true, clock });
  await removeBehindFallback(function useHold() {
    useTimer({ timer, paused: true });
  }, clock);
  expect(timer.getSnapshot().status).toBe('running');
  timer.dispose();
});

it('a removal behind a fallback ends its retries', async () => {
  const tries = vi.fn();
  const { elapseAsync } = await removeBehindFallback(function useSave() {
    const { defer } = useDeferred({ min: 100 });
    useEffect(() => {
      async function save() {
        await tries();
        defer('note', save);
      }
      defer('note', save);
    }, [defer]);
  });
  await elapseAsync('1m');
  const { length } = tries.mock.calls;
  await elapseAsync('1m');
  expect([length > 0, tries.mock.calls.length]).toEqual([true, length]);
});
