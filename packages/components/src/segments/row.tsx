'use client';

import { Fragment, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { stylePart, type StylingProps } from '../props/styling.js';
import { usePreferences } from '../screen/preferences.js';
import { geometryOf, type RowContent } from './geometry.js';
import type { Reading } from '../digits/reading.js';
import { Tile, type TilePart } from './tile.js';

export type RowPart = TilePart | 'sign' | 'separator';

interface RowProps extends Pick<RowContent, 'variant' | 'separator' | 'labelWidth' | 'gap'> {
  reading: Reading;
  styling: StylingProps<RowPart>;
  /** The order of the tiles. It is not on the root, which then keeps its place in the page's order. */
  dir: string;
}

/** As the item of a grid, the row would be laid out at two widths, and restyled, on every tick. */
const FRAME: CSSProperties = {
  display: 'block',
  minWidth: 0,
  // The page's would make the text wider than was allowed for.
  letterSpacing: 'normal',
  wordSpacing: 'normal',
};

/** The tiles and what stands between them. Screen readers get the widget's sentence instead. */
export function Row({ reading, styling, dir, ...content }: RowProps): ReactElement {
  const { variant, separator } = content;
  const { sign } = reading;
  const { lacksColorMix } = usePreferences();
  const tiles = reading.units.filter(({ isDropped }) => !isDropped);
  const geometry = geometryOf({ ...content, sign, tiles: tiles.map(({ digits }) => digits) });

  const beside = (part: 'sign' | 'separator', children: ReactNode): ReactElement => (
    <span aria-hidden {...stylePart(styling, part, geometry[part])} suppressHydrationWarning>
      {children}
    </span>
  );
  const items = (
    <>
      {sign && beside('sign', sign)}
      {tiles.map(({ unit, label, digits }, index) => (
        <Fragment key={unit}>
          {index > 0 && separator !== undefined && beside('separator', separator)}
          <Tile
            {...{ unit, label, digits, variant, styling, lacksColorMix }}
            geometry={geometry.tiles[index]!}
          />
        </Fragment>
      ))}
    </>
  );

  // The root's classes lay out unstyled tiles, so those must be its children.
  if (styling.unstyled) return items;
  // The server and the browser may have different versions of a locale's words, and so of widths.
  return (
    <span aria-hidden dir={dir} style={FRAME}>
      <span style={geometry.ruler} suppressHydrationWarning />
      <span style={geometry.row} suppressHydrationWarning>
        {items}
      </span>
    </span>
  );
}
