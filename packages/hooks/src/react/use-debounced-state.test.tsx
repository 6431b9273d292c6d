import { mountHook } from '#test/react.jsx';
import { act } from '@testing-library/react';
import { expect, it } from 'vitest';
import { useDebouncedState } from '../index.js';

it('is pending in every render from a change until it settles', () => {
  const seen = new Set();
  const useProbe = (text) => {
    const { value, isPending } = useDebouncedState([text], 100);
    seen.add(`${text} ${value} ${isPending}`);
  };
  const { elapse, rerender } = mountHook(useProbe, 'a');
  rerender('b');
  elapse(100);
  expect([...seen]).toEqual(['a a false', 'b a true', 'b b false']);
});

it.each([
  ['flush', 'b'],
  ['cancel', 'a'],
])('after %s has %s, and takes the next change', (control, value) => {
  const { result, elapse, rerender } = mountHook((text) => useDebouncedState(text, 100), 'a');
  rerender('b');
  act(() => void result.current[control]());
  expect(result.current).toMatchObject({ value, isPending: false });
  elapse(100);
  rerender('c');
  expect(result.current).toMatchObject({ value, isPending: true });
  elapse(100);
  expect(result.current).toMatchObject({ value: 'c', isPending: false });
});
