'use client';

import type { TimeUnit } from '@tminus/hooks';
import { forwardRef, type HTMLAttributes } from 'react';
import { textIn } from '../fit/text-width.js';
import { writeText } from '../screen/write-text.js';
import { usePart } from './use-part.js';

export interface TimerLabelProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /** @default the unit of the `<TimerUnit>` around it */
  unit?: TimeUnit | undefined;
}

/** The name of a unit, in the plural form that its count takes. */
export const TimerLabel = /* @__PURE__ */ forwardRef<HTMLSpanElement, TimerLabelProps>(
  function TimerLabel({ unit, ...rest }, forwarded) {
    const { first, attributes } = usePart({
      name: 'label',
      unit,
      forwarded,
      draw: (element, { label }) => writeText(element, textIn(label)),
    });
    return (
      <span {...attributes} {...rest}>
        {textIn(first?.label)}
      </span>
    );
  },
);
