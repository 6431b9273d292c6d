import type { CSSProperties } from 'react';

/**
 * Content that screen readers read, that takes no room and is not copied. It is pinned to a corner
 * because it escapes a scroll box that is not positioned, and would then make the page as long as
 * the list.
 */
export const VISUALLY_HIDDEN: CSSProperties = {
  position: 'absolute',
  insetBlockStart: 0,
  insetInlineStart: 0,
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  WebkitUserSelect: 'none',
  userSelect: 'none',
};
