/** @jest-environment jsdom */
const React = require('react');
const library = require('@testing-library/react');
const components = require('@tminus/components');
const hooks = require('@tminus/hooks');
const { cron } = require('@tminus/hooks/schedule');
const testing = require('@tminus/hooks/testing');
const runWidgets = require('./widgets.cjs');

afterEach(() => {
  jest.useRealTimers();
  localStorage.clear();
});

test.each(['real', 'fake'])('runs on the fake clock beside %s timers', async (timers) => {
  if (timers === 'fake') jest.useFakeTimers();
  expect(await runWidgets({ React, library, hooks, testing, components })).toBe(
    '00:42,00:42,42 seconds,running',
  );
});

test("runs on Jest's fake timers", () => {
  jest.useFakeTimers();
  const { result } = library.renderHook(() => hooks.useCountdown({ duration: 3000 }));
  library.act(() => jest.advanceTimersByTime(3000));
  expect(result.current.status).toBe('completed');
});

test('reads cron', () => {
  expect(+cron('* * * * *').next(1)).toBe(60_000);
});
