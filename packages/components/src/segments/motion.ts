import type { Unsubscribe } from '@tminus/hooks';
import { getPreferences } from '../screen/preferences.js';

export type Variant = 'plain' | 'slide' | 'flip';

const SLIDE: KeyframeAnimationOptions = {
  duration: 450,
  easing: 'cubic-bezier(0.2, 0.8, 0.2, 1)',
  fill: 'both',
};
const FLIP_MS = 440;

type Part = Partial<CSSStyleDeclaration>;

// A box of half the height is cheaper to paint than a whole one with a `clip-path`.
const TOP_HALF: Part = {
  inset: '0 0 50%',
  overflow: 'hidden',
  alignItems: 'start',
  transformOrigin: 'bottom',
  borderBottomLeftRadius: '0',
  borderBottomRightRadius: '0',
};
const BOTTOM_HALF: Part = {
  inset: '50% 0 0',
  overflow: 'hidden',
  alignItems: 'end',
  transformOrigin: 'top',
  borderTopLeftRadius: '0',
  borderTopRightRadius: '0',
};

type Cover = (digit: string, part?: Part) => HTMLElement;

function slide(face: Element, cover: Cover, old: string): Animation[] {
  return [
    cover(old).animate({ translate: ['0 0', '0 70%'], opacity: [1, 0] }, SLIDE),
    face.animate({ translate: ['0 -70%', '0 0'], opacity: [0, 1] }, SLIDE),
  ];
}

/** The old top half falls to the hinge, and the new bottom half lands on the old one. */
function flip(face: Element, cover: Cover, old: string): Animation[] {
  const turn = (degrees: number, light: number): Keyframe => ({
    transform: `perspective(4em) rotateX(${degrees}deg)`,
    filter: `brightness(${light})`,
  });
  // Each half waits within one span, since a start or an end in between would cost the page a frame.
  const timing = { duration: FLIP_MS, fill: 'both' } as const;
  const falling = [{ ...turn(0, 1), easing: 'ease-in' }, turn(-90, 0.6), turn(-90, 0.6)];
  const landing = [turn(90, 1.3), { ...turn(90, 1.3), easing: 'ease-out' }, turn(0, 1)];
  cover(old, BOTTOM_HALF);
  return [
    cover(old, TOP_HALF).animate(falling, timing),
    cover(face.textContent, BOTTOM_HALF).animate(landing, timing),
  ];
}

/**
 * Animates a cell, which already shows its new digit, away from the old one. The copies that this
 * takes exist only while it plays.
 */
export function animateDigit(
  cell: Element,
  old: string,
  variant: Variant,
): Unsubscribe | undefined {
  const face = cell.firstElementChild;
  if (
    variant === 'plain' ||
    !face?.animate ||
    cell.ownerDocument.hidden ||
    getPreferences().isReducedMotion
  )
    return;

  const copies: HTMLElement[] = [];
  const cover: Cover = (digit, part) => {
    const copy = face.cloneNode() as HTMLElement;
    copy.textContent = digit;
    Object.assign(copy.style, { position: 'absolute', inset: '0' }, part);
    copies.push(cell.appendChild(copy));
    return copy;
  };

  const animations = (variant === 'slide' ? slide : flip)(face, cover, old);
  // Cancelling rejects this, which a browser marks as handled and happy-dom does not.
  for (const animation of animations) animation.finished?.catch(() => {});
  const finish = (): void => {
    for (const animation of animations) animation.cancel();
    for (const copy of copies) copy.remove();
  };
  animations.at(-1)?.addEventListener('finish', finish);
  return finish;
}
