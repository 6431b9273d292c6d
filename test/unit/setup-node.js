import fc from 'fast-check';
import { afterEach, beforeEach, expect, vi } from 'vitest';

fc.configureGlobal({ seed: 20300102, numRuns: 200 });

// A message that a test has not claimed with `logged` fails that test.
beforeEach(() => {
  for (const level of ['error', 'warn']) vi.spyOn(console, level).mockImplementation(() => {});
});

afterEach(() => {
  const messages = [...console.error.mock.calls, ...console.warn.mock.calls];
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  vi.useRealTimers();
  expect(messages).toEqual([]);
});
