'use client';

import type { CSSProperties, ReactElement } from 'react';
import { stylePart, type StylingProps } from '../props/styling.js';
import { Digit, type DigitPart } from './digit.js';
import type { Variant } from './motion.js';
import type { Unit } from './split.js';

export type TilePart = 'tile' | 'digits' | 'label' | DigitPart;

interface TileProps {
  unit: Unit;
  digits: string[];
  label: string;
  variant: Variant;
  styling: StylingProps<TilePart>;
}

const TILE: CSSProperties = {
  display: 'grid',
  justifyItems: 'center',
  gap: '0.12em',
  minWidth: '1.6em',
};

const BOX: CSSProperties = {
  padding: '0.2em 0.3em',
  borderRadius: 'var(--tminus-radius, 0.2em)',
  background: 'var(--tminus-tile-background, color-mix(in srgb, currentColor 7%, transparent))',
};

/** It has no width of its own, so that `second` turning into `seconds` moves nothing. */
const LABEL: CSSProperties = {
  display: 'flex',
  justifyContent: 'center',
  width: 0,
  whiteSpace: 'nowrap',
  fontSize: 'var(--tminus-label-size, max(0.26em, 10px))',
  fontWeight: 500,
  lineHeight: 1.5,
  color: 'var(--tminus-label-color, inherit)',
};

/** One unit's digits above its label. Screen readers get the widget's sentence instead. */
export function Tile({ unit, digits, label, variant, styling }: TileProps): ReactElement {
  return (
    <span aria-hidden data-unit={unit} {...stylePart(styling, 'tile', TILE)}>
      <span
        {...stylePart(styling, 'digits', {
          display: 'flex',
          ...(variant === 'flip' ? { gap: '0.06em' } : BOX),
        })}
      >
        {digits.map((digit, index) => (
          <Digit key={digits.length - index} {...{ digit, variant, styling }} />
        ))}
      </span>
      <span {...stylePart(styling, 'label', LABEL)} suppressHydrationWarning>
        {label}
      </span>
    </span>
  );
}
