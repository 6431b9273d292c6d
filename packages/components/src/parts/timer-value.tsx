'use client';

import type { TimeUnit } from '@tminus/hooks';
import { badValue } from '@tminus/hooks/internal';
import { forwardRef, useState, type CSSProperties, type HTMLAttributes } from 'react';
import { InlineDigit } from '../digits/digit.js';
import { drawDigits } from '../digits/draw-digits.js';
import { VARIANTS, type Variant } from '../digits/motion.js';
import { BLANK_DIGIT, usualDigitsOf, type UnitReading } from '../digits/reading.js';
import { digitsOf } from '../digits/words.js';
import { readChoice } from '../props/choice.js';
import type { InvalidProps } from '../props/invalid-props.js';
import { writeText } from '../screen/write-text.js';
import { usePart } from './use-part.js';

export interface TimerValueProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /** @default the unit of the `<TimerUnit>` around it */
  unit?: TimeUnit | undefined;
  /**
   * How a digit changes.
   * @default 'plain'
   */
  variant?: Variant | undefined;
  /**
   * Pads the count with zeros to this many digits.
   * @default 2, but 1 for tenths
   */
  minDigits?: number | undefined;
}

const MOST_DIGITS = 20;

/** Each animated digit is a box of its own, and a line must not break between two of them. */
const UNBROKEN: CSSProperties = { whiteSpace: 'nowrap' };

function readMinDigits(count: number | undefined, invalidProps: InvalidProps): number | undefined {
  if (count == null) return;
  if (Number.isInteger(count) && count >= 1 && count <= MOST_DIGITS) return count;
  invalidProps.push(badValue('minDigits', count, `use a whole number from 1 to ${MOST_DIGITS}`));
}

function digitsFor(
  reading: UnitReading | undefined,
  minDigits: number | undefined,
  locale: string,
): string[] {
  const width = minDigits ?? (reading ? usualDigitsOf(reading.unit) : 2);
  if (reading?.count === undefined) return [...BLANK_DIGIT.repeat(width)];
  return digitsOf(reading.count, width, locale);
}

/** Cells must be rendered again for another number of digits, or for digits of another script. */
const cellsKeyOf = (digits: string[], locale: string): string =>
  `${digits.length} ${digits[0] === BLANK_DIGIT ? digitsOf(0, 1, 'en') : digitsOf(0, 1, locale)}`;

/** The digits of one unit. They are inline, and sit on the baseline of the text around them. */
export const TimerValue = /* @__PURE__ */ forwardRef<HTMLSpanElement, TimerValueProps>(
  function TimerValue(props, forwarded) {
    const { unit, variant: rawVariant, minDigits: rawMinDigits, ...rest } = props;
    const invalidProps: InvalidProps = [];
    const variant = readChoice('variant', rawVariant, VARIANTS, invalidProps);
    const minDigits = readMinDigits(rawMinDigits, invalidProps);
    // React makes a cell for each digit, and the painter asks for others when those do not fit.
    const [asked, ask] = useState<{ digits: string[]; key: string }>();

    const { first, locale, attributes } = usePart({
      name: 'value',
      unit,
      forwarded,
      invalidProps,
      draw(element, reading, locale, isTick) {
        const digits = digitsFor(reading, minDigits, locale);
        if (variant === 'plain') return writeText(element, digits.join(''));
        const row = element.firstElementChild!;
        drawDigits(row, { unit: reading.unit, digits }, isTick ? variant : 'plain');
        const key = cellsKeyOf(digits, locale);
        if (key !== renderedKey) ask({ digits, key });
      },
    });
    const digits = asked?.digits ?? digitsFor(first, minDigits, locale);
    const renderedKey = asked?.key ?? cellsKeyOf(digits, locale);

    return (
      <span {...attributes} {...rest}>
        {variant === 'plain' ? (
          digits.join('')
        ) : (
          // On the value itself, `dir` would also change which side a block is aligned to.
          <span dir="ltr" style={UNBROKEN}>
            {digits.map((digit, index) => (
              <InlineDigit key={digits.length - index} digit={digit} variant={variant} />
            ))}
          </span>
        )}
      </span>
    );
  },
);
