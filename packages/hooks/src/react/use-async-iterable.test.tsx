import { mountHook } from '#test/react.jsx';
import { expect, it } from 'vitest';
import { periodic, takeWhile, useAsyncIterable } from '../index.js';

const useCounter = (limit) =>
  useAsyncIterable(
    ({ clock }) =>
      takeWhile(periodic(100, { clock }), (count) =>
        limit ? count < limit : Promise.reject('broken'),
      ),
    [limit],
  );

it('renders values and the end, and starts afresh for new deps', async () => {
  const { result, rerender, elapseAsync } = mountHook(useCounter, 2);
  await elapseAsync(100);
  expect(result.current).toMatchObject({ value: 0, status: 'active' });
  await elapseAsync(200);
  expect(result.current).toMatchObject({ value: 1, status: 'done' });
  rerender(0);
  expect(result.current).toMatchObject({ value: undefined, status: 'pending' });
  await elapseAsync(100);
  expect(result.current).toMatchObject({ status: 'error', error: 'broken' });
});

it('closes its source on unmount', async () => {
  const { clock, unmount, elapseAsync } = mountHook(useCounter, 9);
  await elapseAsync(150);
  unmount();
  await clock.flushMicrotasks();
  expect(clock.pendingTimers).toEqual([]);
});
