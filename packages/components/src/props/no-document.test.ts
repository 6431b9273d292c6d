// A renderer such as react-test-renderer renders widgets again where there is no document.
import { expect, it } from 'vitest';
import { Countdown } from '../index.js';

it('a widget skips a render where there is no document', async () => {
  const props = { duration: 5000 };
  expect([globalThis.document, Countdown.compare(props, { ...props })]).toEqual([undefined, true]);
  // A failure would come in a microtask, and fail the run as an unhandled rejection.
  await Promise.resolve();
});
