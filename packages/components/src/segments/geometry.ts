// Tiles fit by CSS alone. Every width in the row is a known number of `em`, so the font size that
// fills a container is that container's width divided by their sum.
import type { CSSProperties, ReactNode } from 'react';
import { isWide, sum, textIn, widthInEm } from '../fit/text-width.js';
import { CARD_GAP, cardWidth } from '../digits/digit.js';
import type { Variant } from '../digits/motion.js';

export const LABEL_SIZE = 'var(--tminus-label-size, max(0.26em, 10px))';
const DEFAULT_GAP = 0.3;

/** Beside greedy neighbours, the row gives way until its font or its width is this small. */
const LEAST_FONT_PX = 16;
const LEAST_WIDTH_PX = 120;

/** A separator with no text, such as an icon, is 1em wide, and has this much of the gap each side. */
const ICON_OVERHANG = 0.2;

export interface RowContent {
  variant: Variant;
  /** The digits of each tile. */
  tiles: string[][];
  sign: string;
  separator: ReactNode;
  /** The longest word that a label can have, in the label's own `em`. */
  labelWidth: number;
  gap: string | number | undefined;
}

export interface TileGeometry {
  tile: CSSProperties;
  digits: CSSProperties;
  label: CSSProperties;
}

export interface Geometry {
  /** An empty box that asks the parent for the row's full width, and makes do with less. */
  ruler: CSSProperties;
  row: CSSProperties;
  sign: CSSProperties;
  separator: CSSProperties;
  tiles: TileGeometry[];
}

const round = (number: number): number => +number.toFixed(3);

function tileWidth(digits: string[], variant: Variant): number {
  if (variant === 'flip') return digits.length * (cardWidth(digits[0]!) + CARD_GAP) - CARD_GAP;
  return digits.length * (isWide(digits[0]!) ? 1 : 0.7) + 0.4;
}

/** The font size at which so many `em` fill the container. Layout rounds widths down a little. */
const toFill = (width: number): string => `(100cqi + 0.1px) / ${round(width)}`;

// `0` and `small` are good values for a variable, but void any calculation that holds them. So each
// such calculation is in a property that the layout can do without.
export function geometryOf(content: RowContent): Geometry {
  const { variant, sign, separator, labelWidth } = content;
  const given = typeof content.gap === 'number' ? `${content.gap}px` : content.gap;
  const gap = given ?? `var(--tminus-gap, ${DEFAULT_GAP}em)`;

  const widths = content.tiles.map((digits) => tileWidth(digits, variant));
  const separators = separator === undefined ? 0 : widths.length - 1;
  const textWidth = widthInEm(textIn(separator));
  const signWidth = sign ? 0.45 : 0;
  const gaps = widths.length - 1 + separators + sign.length;
  const solid = round(sum(widths) + separators * (textWidth || 1 - 2 * ICON_OVERHANG) + signWidth);
  const full = solid + gaps * DEFAULT_GAP;
  const leastWidth = round(Math.min(solid * LEAST_FONT_PX, LEAST_WIDTH_PX));
  // Tiles widen in proportion until the narrowest holds the longest label.
  const labelScale = Math.max(1, labelWidth) / Math.min(...widths);
  const forLabels = `${round(separators ? sum(widths) : full)} * max(0px, ${round(labelScale)} * ${LABEL_SIZE} - 1em)`;

  // A gap that is wider than the default gives way first, and then all shrinks together.
  const leastGap = `${round((100 * DEFAULT_GAP) / full)}%`;
  const fontSize = `min(1em, max(${toFill(full)}, (100cqi - ${gaps} * ${gap}) / ${solid}))`;
  const height = variant === 'flip' ? 1.4 : 1.6;
  const beside = (width: number): CSSProperties => ({
    display: 'flex',
    flex: 'none',
    alignItems: 'center',
    justifyContent: 'center',
    minWidth: `${round(width)}em`,
    height: `${height}em`,
    fontSize,
    lineHeight: height,
    whiteSpace: 'pre',
  });

  return {
    ruler: {
      display: 'grid',
      gridTemplateAreas: `"${'. '.repeat(gaps + 2)}"`,
      gridTemplateColumns:
        `minmax(min(${solid}em, ${leastWidth}px), ${solid}em)` + ` minmax(0, ${gap})`.repeat(gaps),
      gridAutoColumns: `minmax(0, calc(${forLabels}))`,
    },
    row: {
      display: 'flex',
      containerType: 'inline-size',
      gap: `min(${gap}, max(${leastGap}, (100% - ${solid}em) / ${gaps || 1}))`,
    },
    sign: beside(signWidth),
    separator: textWidth
      ? beside(textWidth)
      : { ...beside(1), marginInline: `max(-${ICON_OVERHANG}em, -1 * ${gap})` },
    // Beside a separator, which may be wider than it seemed, each tile is a container of its own.
    // Otherwise it is not, since every container adds to the cost of a tick.
    tiles: widths.map((width) => ({
      tile: {
        flex: `${round(width)} 1 0px`,
        containerType: separators ? 'inline-size' : undefined,
        fontSize,
      },
      digits: {
        height: `${height}em`,
        fontSize: `min(1em, ${toFill(separators ? width : solid)})`,
      },
      label: { fontSize: `min(1em, ${toFill((separators ? width : full) * labelScale)})` },
    })),
  };
}
