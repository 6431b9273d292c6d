// Plays random histories on a hook, beside a model that is too plain to be wrong.
import { act, cleanup } from '@testing-library/react';
import fc from 'fast-check';
import * as React from 'react';
import { expect } from 'vitest';
import { mountActivity } from './react.jsx';

/** Every time in a history is a multiple of this, so a model can move by it. */
export const QUANTUM = 100;

const time = (most) => fc.nat(most / QUANTUM).map((count) => count * QUANTUM);

/**
 * @param options.use The hook. Beside the props it gets `log`, which its callbacks add to.
 * @param options.props An arbitrary for each prop. The first render has `first`.
 * @param options.controls An arbitrary for each control's argument, if it has one.
 * @param options.Model It has `setProps`, `use` and `pass`, and then `shown` and `log` to compare.
 * @param options.read Gives what the hook shows under some props, in the form of the model's `shown`.
 */
export function checkModel({ use, first, props, controls, Model, read }) {
  const changes = fc.subarray(Object.keys(props), { minLength: 1, maxLength: 2 });
  const uses = Object.entries(controls).map(([control, argument = fc.constant()]) =>
    fc.record({ control: fc.constant(control), argument }),
  );
  const event = fc.oneof(
    fc.oneof(...uses),
    fc.record({ elapse: time(1500) }),
    fc.record({ longTask: time(2500) }),
    fc.record({
      changes: changes.chain((keys) =>
        fc.record(Object.fromEntries(keys.map((key) => [key, props[key]]))),
      ),
      isHidden: fc.constantFrom(undefined, undefined, false, !!React.Activity),
    }),
  );

  const property = fc.property(fc.array(event, { maxLength: 30, size: 'max' }), (events) => {
    const log = [];
    const view = mountActivity(use, { ...first, log });
    const model = new Model(first);
    const kept = view.result.current;
    let given = first;
    let isHidden = false;

    for (const event of [...events, { changes: first, isHidden: false }, { elapse: 1500 }]) {
      if (event.control) {
        act(() => kept[event.control](event.argument));
        model.use(event.control, event.argument);
      } else if (event.changes) {
        isHidden = event.isHidden ?? isHidden;
        (isHidden ? view.hide : view.show)(event.changes);
        model.setProps((given = { ...given, ...event.changes }));
      } else {
        const { elapse, longTask } = event;
        if (longTask === undefined) view.elapse(elapse);
        else view.clock.elapseBlocking(longTask);
        for (let ms = 0; ms < (longTask ?? elapse); ms += QUANTUM) model.pass();
        // No code runs until the next event.
        if (longTask !== undefined) continue;
      }
      if (isHidden) {
        expect(view.clock.pendingTimers).toEqual([]);
        continue;
      }
      view.elapse(0);
      expect(read(view.result.current, given)).toEqual(model.shown);
      if (!model.isWaiting) expect(log).toEqual(model.log);
    }
  });
  fc.assert(property.afterEach(cleanup), { numRuns: 150 });
}
