import { mountHook, setPageHidden } from '#test/react.jsx';
import { act, cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { delay, useDebouncedCallback, useDeferred } from '../index.js';

const step = fc.record({
  name: fc.constantFrom(
    'edit',
    'edit',
    'edit',
    'elapse',
    'longTask',
    'sleep',
    'hide',
    'flush',
    'min',
  ),
  key: fc.constantFrom('a', 'b'),
  ms: fc.nat(400),
});

it.each(['close', 'unmount'])(
  'sends the last edit of each key, in order, through to a %s',
  async (ending) => {
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 15, size: 'max' }),
      async (steps) => {
        const { result, clock, rerender, unmount, elapseAsync } = mountHook(
          (min) => useDeferred({ min, max: 500 }),
          100,
        );
        const [edited, sent, inFlight] = [{}, {}, new Set()];
        const faults = [];
        let isClosing = false;
        const save = (edit, ms) => async (key) => {
          if (edit <= sent[key] || (inFlight.has(key) && !isClosing)) faults.push(edit);
          sent[key] = edit;
          inFlight.add(key);
          await delay(ms, { clock });
          inFlight.delete(key);
        };

        for (const [index, { name, key, ms }] of steps.entries()) {
          if (name === 'edit')
            act(() => result.current.defer(key, save((edited[key] = index), ms)));
          if (name === 'elapse') await elapseAsync(ms);
          if (name === 'longTask') clock.elapseBlocking(ms);
          if (name === 'sleep') act(() => clock.sleep(ms));
          if (name === 'hide') setPageHidden(!document.hidden);
          if (name === 'flush') act(() => void result.current.flush());
          if (name === 'min') rerender(ms);
        }

        if (ending === 'close') {
          // Nothing runs after this event, so all must be sent within it.
          isClosing = true;
          act(() => void dispatchEvent(new Event('pagehide')));
        } else {
          unmount();
          await elapseAsync(1000);
        }
        expect([sent, faults]).toEqual([edited, []]);
      },
    );
    await fc.assert(
      property.afterEach(() => (cleanup(), setPageHidden(false))),
      { numRuns: 60 },
    );
  },
);

it('never makes two leading or trailing runs within min, and ends on the last call', () => {
  const gaps = fc.array(fc.nat(500), { minLength: 1, maxLength: 30, size: 'max' });
  const property = fc.property(gaps, fc.integer({ min: 300, max: 1000 }), (gaps, max) => {
    const runs = [];
    const { result, clock } = mountHook(() =>
      useDebouncedCallback((call) => runs.push({ call, at: clock.elapsed }), {
        min: 300,
        max,
        leading: true,
      }),
    );
    for (const [call, gap] of gaps.entries()) {
      clock.elapse(gap);
      result.current(call);
    }
    clock.flushTimers();
    expect(runs.filter(({ at }, index) => at - runs[index - 1]?.at < 300)).toEqual([]);
    expect([runs[0].at, runs.at(-1).call]).toEqual([gaps[0], gaps.length - 1]);
  });
  fc.assert(property.afterEach(cleanup), { numRuns: 60 });
});
