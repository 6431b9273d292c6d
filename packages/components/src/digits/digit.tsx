'use client';

import type { CSSProperties, ReactElement } from 'react';
import { isWide } from '../fit/text-width.js';
import { OUTLINED_IN_FORCED_COLORS, PRINTS_IN_COLOR } from '../screen/colors.js';
import { stylePart, type StylingProps } from '../props/styling.js';
import type { Variant } from './motion.js';

/** In `em`. */
export const CARD_GAP = 0.06;
export const cardWidth = (digit: string): number => (isWide(digit) ? 1.3 : 0.96);

const CELL: CSSProperties = { display: 'block', flex: 'none', width: '1ch', lineHeight: 1.2 };
const FACE: CSSProperties = { display: 'flex', justifyContent: 'center' };

/** What the copies of an animation need of their cell. */
const STAGES: Record<Variant, CSSProperties | undefined> = {
  plain: undefined,
  slide: { position: 'relative', display: 'inline-block', overflowY: 'clip' },
  // Isolated, or the hinge would show through whatever covers the card.
  flip: { position: 'relative', display: 'inline-block', isolation: 'isolate' },
};

/** A card is opaque, so that a flap hides the digit behind it. */
const CARD: CSSProperties = {
  ...FACE,
  ...OUTLINED_IN_FORCED_COLORS,
  color: 'var(--tminus-card-color, #fafafa)',
  background: 'var(--tminus-card-background, #1f1f24)',
  borderRadius: 'var(--tminus-radius, 0.14em)',
};

const HINGE: CSSProperties = {
  position: 'absolute',
  zIndex: 1,
  inset: 'calc(50% - 0.5px) 0',
  background: 'var(--tminus-hinge-color, rgb(0 0 0 / 0.55))',
};

export type DigitPart = 'digit' | 'face' | 'hinge';

function cellFor(digit: string, isFlip: boolean): CSSProperties {
  if (isFlip) return { ...CELL, width: `${cardWidth(digit)}em`, lineHeight: 1.4 };
  // `ch` is the width of a Latin zero, and other scripts may come from another font.
  if (/[^\d–]/.test(digit)) return { ...CELL, minWidth: isWide(digit) ? '1em' : '0.62em' };
  // A font whose digits are wider than 0.8em is made smaller, until they are about that wide.
  return { ...CELL, fontSize: 'min(1em, 1.8em - 1ch)' };
}

interface DigitProps {
  digit: string;
  variant: Variant;
  styling: StylingProps<DigitPart>;
}

/** One digit, in a cell whose width does not depend on it. */
export function Digit({ digit, variant, styling }: DigitProps): ReactElement {
  const isFlip = variant === 'flip';
  const stage = STAGES[variant];
  return (
    <span {...stylePart(styling, 'digit', cellFor(digit, isFlip), stage)} suppressHydrationWarning>
      <span
        {...stylePart(styling, 'face', isFlip ? CARD : FACE, stage && FACE)}
        suppressHydrationWarning
      >
        {digit}
      </span>
      {isFlip && <span {...stylePart(styling, 'hinge', HINGE)} />}
    </span>
  );
}

/** Flex and block boxes would put line breaks into copied text. */
const INLINE_FACE: CSSProperties = {
  display: 'inline-block',
  boxSizing: 'border-box',
  width: '100%',
  textAlign: 'center',
};

const INLINE_CELL: CSSProperties = {
  display: 'inline-block',
  boxSizing: 'content-box',
  fontVariantNumeric: 'tabular-nums',
  textIndent: 0,
  letterSpacing: 'normal',
};

/** The room around a sliding digit, in which it fades. Negative margins give it back to the line. */
const SLIDE_ROOM = { block: 0.25, inline: 0.15 };

/** `ch` is the width of a Latin zero, and other scripts may come from another font. */
const widthOf = (digit: string): string =>
  /[\d–]/.test(digit) ? '1ch' : `max(1ch, ${isWide(digit) ? 1 : 0.62}em)`;

function inlineLookOf(digit: string, variant: Variant): Record<'cell' | 'face', CSSProperties> {
  if (variant === 'flip')
    return {
      cell: {
        ...STAGES.flip,
        ...PRINTS_IN_COLOR,
        width: `${cardWidth(digit)}em`,
        lineHeight: 1.4,
        marginInline: `${CARD_GAP / 2}em`,
      },
      face: CARD,
    };
  return {
    cell: {
      width: `calc(${widthOf(digit)} + ${2 * SLIDE_ROOM.inline}em)`,
      lineHeight: 1,
      margin: `${-SLIDE_ROOM.block}em ${-SLIDE_ROOM.inline}em`,
    },
    face: { paddingBlock: `${SLIDE_ROOM.block}em` },
  };
}

/** An animated digit in a line of text. It has the font and the baseline of that text. */
export function InlineDigit({ digit, variant }: Omit<DigitProps, 'styling'>): ReactElement {
  const { cell, face } = inlineLookOf(digit, variant);
  return (
    <span data-part="digit" style={{ ...INLINE_CELL, ...cell }} suppressHydrationWarning>
      <span data-part="face" style={{ ...face, ...INLINE_FACE }} suppressHydrationWarning>
        {digit}
      </span>
      {variant === 'flip' && <span data-part="hinge" style={HINGE} />}
    </span>
  );
}
