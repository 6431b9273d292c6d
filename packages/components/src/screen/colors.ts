import type { CSSProperties } from 'react';

/** Browsers leave backgrounds out of print, and darken pale text, unless they are told not to. */
export const PRINTS_IN_COLOR: CSSProperties = {
  WebkitPrintColorAdjust: 'exact',
  printColorAdjust: 'exact',
};

/** Forced colours take backgrounds away, and give a transparent outline a colour. */
export const OUTLINED_IN_FORCED_COLORS: CSSProperties = {
  outline: '1px solid transparent',
  outlineOffset: -1,
};

/** A tint of the text's colour. Without `color-mix()` it is a grey that shows on light and dark. */
export const tint = (percent: number, lacksColorMix: boolean): string =>
  lacksColorMix
    ? `rgb(128 128 128 / ${2 * percent}%)`
    : `color-mix(in srgb, currentColor ${percent}%, transparent)`;
