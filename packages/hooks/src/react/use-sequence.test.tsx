import { mount, mountHook } from '#test/react.jsx';
import { Suspense, useEffect } from 'react';
import { expect, it } from 'vitest';
import { useSequence } from '../index.js';

const mountSteps = () =>
  mountHook(
    ({ last = 'c', interval = 100 }) =>
      useSequence({
        pattern: [{ value: 'a' }, { value: 'b' }, { value: last }],
        interval,
        autoStart: true,
      }),
    {},
  );

it('runs through renders with an inline pattern, and changes speed with its interval', () => {
  const { result, elapse, rerender } = mountSteps();
  elapse(150);
  rerender({ interval: 20 });
  elapse(10);
  expect(result.current).toMatchObject({
    status: 'running',
    output: 'b',
    count: 2,
    step: { value: 'c' },
  });
});

it('begins again for another pattern', () => {
  const { result, elapse, rerender } = mountSteps();
  elapse(150);
  rerender({ last: 'z' });
  expect(result.current).toMatchObject({ status: 'running', count: 0 });
});

it('releases its waits and its timer on unmount', async () => {
  const { result, clock, unmount } = mountSteps();
  const finished = result.current.waitUntilFinished();
  unmount();
  expect([await finished, clock.pendingTimers]).toEqual([false, []]);
});

it('stops a sequence that is removed while a Suspense fallback hides it', async () => {
  let done;
  const never = new Promise(() => {});
  function Steps() {
    const { waitUntilDone } = useSequence({ value: 1, autoStart: true });
    useEffect(() => void (done = waitUntilDone()), [waitUntilDone]);
  }
  function Loading({ isLoading }) {
    if (isLoading) throw never;
  }
  const page = (isLoading) => (
    <Suspense fallback="…">
      <Steps />
      <Loading isLoading={isLoading} />
    </Suspense>
  );
  const { rerender, elapseAsync } = mount(page(false));
  rerender(page(true));
  rerender(null);
  await elapseAsync(0);
  expect(await Promise.race([done, 'hangs'])).toBe(undefined);
});
