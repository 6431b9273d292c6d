import { mountHook } from '#test/react.jsx';
import { useLayoutEffect } from 'react';
import { expect, it } from 'vitest';
import { useDebouncedValue } from '../index.js';

it.each([
  [300, 'b'],
  ['300ms', 'b'],
  [null, 'a'],
])('takes %j in place of the options', (options, value) => {
  const { result, elapse, rerender } = mountHook((text) => useDebouncedValue(text, options), 'a');
  rerender('b');
  elapse(300);
  expect(result.current).toBe(value);
});

it('compares values with equals', () => {
  const equals = (a, b) => a.toLowerCase() === b.toLowerCase();
  const { result, elapse, rerender } = mountHook(
    (text) => useDebouncedValue(text, { min: 100, equals }),
    'a',
  );
  expect(['A', 'b'].map((text) => (rerender(text), elapse(100), result.current))).toEqual([
    'a',
    'b',
  ]);
});

it('settles on a value that goes back just as the one before it settles', () => {
  // As in a transition, the timer fires after the render of the value and before its effects.
  function useSearch({ text, duringCommit }) {
    useLayoutEffect(() => duringCommit?.(), [duringCommit]);
    return useDebouncedValue(text, 100);
  }
  const { result, rerender, elapse, clock } = mountHook(useSearch, { text: '' });
  rerender({ text: 'a' });
  rerender({ text: '', duringCommit: () => clock.elapse(100) });
  elapse(100);
  expect(result.current).toBe('');
});

it.each([() => ['a'], () => ({ tags: ['a'], from: new Date(0) })])(
  'settles on a value that is written inline, case %#',
  (create) => {
    const { result, clock, rerender, elapse } = mountHook(() =>
      useDebouncedValue(create(), { min: 300 }),
    );
    const first = result.current;
    rerender();
    elapse(300);
    expect(result.current).toBe(first);
    expect(clock.pendingTimers).toEqual([]);
  },
);

it('does not put a value off for renders that leave it as it is, even a cyclic one', () => {
  const cyclic = (name) => {
    const value = { name };
    return Object.assign(value, { value });
  };
  const { result, rerender, elapse } = mountHook(
    (name) => useDebouncedValue(cyclic(name), 300),
    'a',
  );
  for (let count = 0; count < 3; count++) {
    expect(result.current.name).toBe('a');
    rerender('b');
    elapse(100);
  }
  expect(result.current.name).toBe('b');
});

it('debounces a value, up to max', () => {
  const { result, rerender, elapse } = mountHook(
    (value) => useDebouncedValue(value, { min: 100, max: 200 }),
    0,
  );
  const seen = [1, 2, 3, 4].map((value) => {
    rerender(value);
    elapse(80);
    return result.current;
  });
  elapse(20);
  expect([...seen, result.current]).toEqual([0, 0, 3, 3, 4]);
});
