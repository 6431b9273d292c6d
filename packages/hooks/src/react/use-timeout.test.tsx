import { mountHook } from '#test/react.jsx';
import { expect, it } from 'vitest';
import { useTimeout } from '../index.js';

it('calls the latest callback once, and null cancels it', () => {
  const log = [];
  const { elapse, rerender } = mountHook(
    ([name, ms]) => useTimeout(() => log.push(name), ms),
    ['a', 100],
  );
  for (const props of [
    ['b', 100],
    ['c', 70],
    ['d', null],
  ]) {
    elapse(50);
    rerender(props);
    elapse(props[1] === 100 ? 500 : 10);
  }
  elapse(500);
  expect(log).toEqual(['b']);
});
