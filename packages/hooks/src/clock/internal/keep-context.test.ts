import { expect, it, vi } from 'vitest';
import { delay } from '../../core.js';

it("keeps time where asking for Node's modules throws", async () => {
  const ask = vi
    .spyOn(process, 'getBuiltinModule')
    .mockImplementation(() => expect.fail('unsupported'));
  expect([await delay(1, () => 'fired'), ask.mock.calls.length]).toEqual(['fired', 1]);
});
