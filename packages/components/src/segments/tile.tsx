'use client';

import type { TimeUnit } from '@tminus/hooks';
import type { CSSProperties, ReactElement } from 'react';
import { stylePart, type StylingProps } from '../props/styling.js';
import { tint, OUTLINED_IN_FORCED_COLORS, PRINTS_IN_COLOR } from '../screen/colors.js';
import { CARD_GAP, Digit, type DigitPart } from '../digits/digit.js';
import { LABEL_SIZE, type TileGeometry } from './geometry.js';
import type { Variant } from '../digits/motion.js';

export type TilePart = 'tile' | 'digits' | 'label' | DigitPart;

interface TileProps {
  unit: TimeUnit;
  digits: string[];
  label: string;
  variant: Variant;
  geometry: TileGeometry;
  lacksColorMix: boolean;
  styling: StylingProps<TilePart>;
}

const TILE: CSSProperties = {
  display: 'grid',
  gridTemplateColumns: '100%',
  alignContent: 'start',
  gap: '0.12em',
  minWidth: 0,
};
const DIGITS: CSSProperties = { display: 'flex', alignItems: 'center', justifyContent: 'center' };
const CARDS: CSSProperties = { ...DIGITS, ...PRINTS_IN_COLOR, gap: `${CARD_GAP}em` };

const box = (lacksColorMix: boolean): CSSProperties => ({
  ...DIGITS,
  ...OUTLINED_IN_FORCED_COLORS,
  borderRadius: 'var(--tminus-radius, 0.2em)',
  background: `var(--tminus-tile-background, ${tint(7, lacksColorMix)})`,
});

const LABEL: CSSProperties = {
  display: 'block',
  textAlign: 'center',
  whiteSpace: 'normal',
  overflowWrap: 'anywhere',
  unicodeBidi: 'plaintext',
  fontWeight: 500,
  lineHeight: 1.5,
  color: 'var(--tminus-label-color, inherit)',
};

/** One unit's digits above its label. Its width does not depend on what they say. */
export function Tile(props: TileProps): ReactElement {
  const { unit, digits, variant, geometry, styling } = props;
  const styleOf = (part: keyof TileGeometry, look: CSSProperties): object => ({
    ...stylePart(styling, part, { ...look, ...geometry[part] }),
    suppressHydrationWarning: true,
  });
  const label = <span {...styleOf('label', LABEL)}>{props.label}</span>;
  return (
    <span aria-hidden data-unit={unit} {...styleOf('tile', TILE)}>
      <span {...styleOf('digits', variant === 'flip' ? CARDS : box(props.lacksColorMix))}>
        {digits.map((digit, index) => (
          <Digit key={digits.length - index} {...{ digit, variant, styling }} />
        ))}
      </span>
      {styling.unstyled ? label : <span style={{ fontSize: LABEL_SIZE }}>{label}</span>}
    </span>
  );
}
