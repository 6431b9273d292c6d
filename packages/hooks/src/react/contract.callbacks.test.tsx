// The contract in docs/hooks.md, for the hooks that call back and have no controls.
import { logged, NOW } from '#test/index.js';
import { mountActivity } from '#test/react.jsx';
import { TimeLeft } from '@tminus/components';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useInterval, useTimeLeft, useTimeout } from '../index.js';
import { useSchedule } from '../schedule.js';

/** Each calls back after `seconds`, and waits while that is missing. */
const HOOKS = {
  // The widget's own render function stands in as a hook, so that it shares this component's life.
  '<TimeLeft>': ({ seconds, call }) =>
    TimeLeft.type.render({ to: seconds && NOW + seconds * 1000, onComplete: call }, null),
  useTimeout: ({ seconds, call }) => useTimeout(call, { seconds }),
  useInterval: ({ seconds, call }) => useInterval(call, { seconds }),
  useSchedule: ({ seconds, call }) =>
    useSchedule({ cron: seconds && `${seconds} * * * * *` }, call),
  useTimeLeft: ({ seconds, call }) =>
    useTimeLeft(seconds && NOW + seconds * 1000, { onComplete: call }),
};

describe.each(Object.entries(HOOKS))('%s', (_, useHook) => {
  function setUp(props) {
    const call = vi.fn();
    return { call, ...mountActivity(useHook, { seconds: 4, call, ...props }) };
  }

  describe.each([
    ['a change', (view) => view.set({ seconds: 50, call() {} })],
    ['a missing value', (view) => view.set({ seconds: undefined, call() {} })],
    ['its removal', (view) => view.unmount()],
  ])('before %s', (_, interrupt) => {
    it('makes a call that is due', () => {
      const view = setUp();
      view.clock.elapseBlocking(4500);
      interrupt(view);
      view.elapse(1000);
      expect(view.call).toHaveBeenCalledOnce();
    });

    it('makes none that is not', () => {
      const view = setUp();
      view.clock.elapseBlocking(3500);
      interrupt(view);
      view.elapse(1000);
      expect(view.call).not.toHaveBeenCalled();
    });

    it('reports one that throws', () => {
      const view = setUp({ call: () => expect.fail('broken') });
      view.clock.elapseBlocking(4500);
      interrupt(view);
      expect(logged('error')).toEqual([expect.stringContaining('broken')]);
    });
  });

  describe.runIf(React.Activity)('in a hidden Activity', () => {
    it.each([
      ['show', 1, {}],
      ['show', 1, { seconds: 50 }],
      ['unmount', 0, {}],
      ['unmount', 0, { seconds: 50 }],
    ])('misses a call, and at %s() makes %d, after a commit with %j', async (end, calls, props) => {
      const view = setUp();
      view.hide();
      await view.elapseAsync(4500);
      view.set(props);
      await view.elapseAsync(0);
      expect(view.call).not.toHaveBeenCalled();
      view[end]();
      await view.elapseAsync(0);
      expect(view.call).toHaveBeenCalledTimes(calls);
    });

    it('makes a call that was due before it was hidden', async () => {
      const view = setUp();
      view.clock.elapseBlocking(4500);
      view.hide();
      view.unmount();
      await view.elapseAsync(0);
      expect(view.call).toHaveBeenCalledOnce();
    });
  });

  it('waits for a missing value, with no error', () => {
    const view = setUp({ seconds: undefined });
    view.elapse(60_000);
    expect([view.call.mock.calls, view.clock.pendingTimers]).toEqual([[], []]);
  });
});
