/** What would look different on a fill that is wide and clipped, or would move it. */
const FILL_PROPERTIES =
  'animation-name background-image border-width box-shadow clip-path filter float inset margin mask-image max-width min-width outline-style padding rotate scale transition-duration translate';
const ROOT_PROPERTIES = 'border-width justify-content padding';

/** A browser gives no value for a property that it lacks. */
const UNSET = /^(none|auto|normal|0px|0s)?$/;

const hasNone = (style: CSSStyleDeclaration, names: string): boolean =>
  names.split(' ').every((name) => UNSET.test(style.getPropertyValue(name)));

/**
 * Whether a sliding fill would look just as one with a width does. It must have a transform while it
 * slides, which an `!important` rule could prevent, and none before.
 */
export function looksPlain(root: HTMLElement, fill: Element, isSliding: boolean): boolean {
  const track = getComputedStyle(root);
  const style = getComputedStyle(fill);
  return (
    track.contain === 'strict' &&
    track.writingMode === 'horizontal-tb' &&
    !style.borderRadius.includes('%') &&
    hasNone(track, ROOT_PROPERTIES) &&
    hasNone(style, FILL_PROPERTIES) &&
    (style.transform !== 'none') === isSliding &&
    ['::before', '::after'].every((part) => hasNone(getComputedStyle(fill, part), 'content'))
  );
}
