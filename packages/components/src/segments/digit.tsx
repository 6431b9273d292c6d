'use client';

import type { CSSProperties, ReactElement } from 'react';
import { stylePart, type StylingProps } from '../props/styling.js';
import type { Variant } from './motion.js';

const CELL: CSSProperties = { display: 'block', width: '1ch', lineHeight: 1.2 };
const FLIP_CELL: CSSProperties = { ...CELL, width: 'calc(1ch + 0.36em)', lineHeight: 1.4 };
const FACE: CSSProperties = { display: 'flex', justifyContent: 'center' };

/** What the copies of an animation need of their cell. */
const STAGES: Record<Variant, CSSProperties | undefined> = {
  plain: undefined,
  slide: { position: 'relative', display: 'inline-block', overflowY: 'clip' },
  flip: { position: 'relative', display: 'inline-block' },
};

/** A card is opaque, so that a flap hides the digit behind it. */
const CARD: CSSProperties = {
  ...FACE,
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
    <span {...stylePart(styling, 'digit', isFlip ? FLIP_CELL : CELL, stage)}>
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
