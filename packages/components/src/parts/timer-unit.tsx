'use client';

import type { TimeUnit } from '@tminus/hooks';
import { forwardRef, type CSSProperties, type HTMLAttributes } from 'react';
import type { UnitReading } from '../digits/reading.js';
import { UnitContext, usePart } from './use-part.js';

export interface TimerUnitProps extends HTMLAttributes<HTMLSpanElement> {
  /** One of the root's `units`. The values and labels inside take it as theirs. */
  unit: TimeUnit;
}

const variablesOf = (reading: UnitReading | undefined): Record<string, string> => ({
  '--tminus-value': String(reading?.count ?? 0),
  '--tminus-share': String(+(reading?.share ?? 0).toFixed(5)),
});

/**
 * Wraps the markup of one unit, and gives it `--tminus-value` and `--tminus-share`. It is hidden
 * while `maxUnits` or `hideLeadingZeros` leaves the unit out.
 */
export const TimerUnit = /* @__PURE__ */ forwardRef<HTMLSpanElement, TimerUnitProps>(
  function TimerUnit({ unit, style, hidden, children, ...rest }, forwarded) {
    // A `display` from a class would win over the attribute alone.
    const displayFor = (isHidden: unknown): CSSProperties['display'] =>
      isHidden ? 'none' : style?.display;

    const { first, attributes } = usePart({
      name: 'unit',
      unit,
      forwarded,
      draw(element, reading) {
        for (const [name, value] of Object.entries(variablesOf(reading)))
          element.style.setProperty(name, value);
        const isHidden = reading.isDropped || !!hidden;
        element.toggleAttribute('hidden', isHidden);
        element.style.display = displayFor(isHidden) ?? '';
      },
    });
    const isHidden = first?.isDropped || hidden;

    return (
      <span
        {...attributes}
        {...rest}
        hidden={isHidden}
        style={{ ...variablesOf(first), ...style, display: displayFor(isHidden) }}
      >
        <UnitContext.Provider value={unit}>{children}</UnitContext.Provider>
      </span>
    );
  },
);
