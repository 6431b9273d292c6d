'use client';

import type { CSSProperties, ReactElement } from 'react';
import type { Variant } from './motion.js';

const CELL: CSSProperties = {
  position: 'relative',
  display: 'block',
  width: '1ch',
  lineHeight: 1.2,
};
const FACE: CSSProperties = { display: 'flex', justifyContent: 'center' };

const CELLS: Record<Variant, CSSProperties> = {
  plain: CELL,
  slide: { ...CELL, overflowY: 'clip' },
  flip: { ...CELL, width: 'calc(1ch + 0.36em)', lineHeight: 1.4 },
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

/** One digit, in a cell whose width does not depend on it. */
export function Digit({ digit, variant }: { digit: string; variant: Variant }): ReactElement {
  return (
    <span data-part="digit" style={CELLS[variant]}>
      <span style={variant === 'flip' ? CARD : FACE} suppressHydrationWarning>
        {digit}
      </span>
      {variant === 'flip' && <span style={HINGE} />}
    </span>
  );
}
