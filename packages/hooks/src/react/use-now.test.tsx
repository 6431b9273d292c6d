import { NOW, presentDayClock } from '#test/index.js';
import { mountHook } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { expect, it } from 'vitest';
import { useNow } from '../index.js';

it("changes on the clock's boundaries, and when it is set", () => {
  const clock = presentDayClock();
  clock.elapse(700);
  const { result, elapse } = mountHook(() => useNow(), undefined, clock);
  elapse(300);
  expect(result.current).toBe(NOW + 1000);
  act(() => clock.setSystemTime(NOW - 5000));
  expect(result.current).toBe(NOW - 5000);
});
