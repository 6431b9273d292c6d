/** What would look different on a fill that is wide and clipped, or would move it. */
const FILL_PROPERTIES =
  'animationName backgroundImage borderWidth boxShadow clipPath filter float inset margin maskImage maxWidth minWidth outlineStyle padding transitionDuration';
const ROOT_PROPERTIES = 'borderWidth justifyContent padding';

const UNSET = /^(none|auto|normal|0px|0s|undefined)$/;

const hasNone = (style: CSSStyleDeclaration, names: string): boolean =>
  names.split(' ').every((name) => UNSET.test(String(style[name as keyof CSSStyleDeclaration])));

/** Whether a sliding fill would look just as one with a width does. */
export function looksPlain(root: HTMLElement, fill: Element, isSliding: boolean): boolean {
  const track = getComputedStyle(root);
  const style = getComputedStyle(fill);
  return (
    track.contain === 'strict' &&
    track.writingMode === 'horizontal-tb' &&
    !style.borderRadius.includes('%') &&
    hasNone(track, ROOT_PROPERTIES) &&
    hasNone(style, FILL_PROPERTIES) &&
    (isSliding || style.transform === 'none') &&
    ['::before', '::after'].every((part) => hasNone(getComputedStyle(fill, part), 'content'))
  );
}
