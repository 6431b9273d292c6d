import type { Unsubscribe } from '@tminus/hooks';
import { getPreferences } from '../screen/preferences.js';

export type Variant = 'plain' | 'slide' | 'flip';

const SLIDE: KeyframeAnimationOptions = {
  duration: 450,
  easing: 'cubic-bezier(0.2, 0.8, 0.2, 1)',
  fill: 'both',
};
const HALF_FLIP_MS = 220;
const TOP_HALF = 'inset(0 0 50% 0)';
const BOTTOM_HALF = 'inset(50% 0 0 0)';

type Cover = (digit: string, clipPath?: string) => HTMLElement;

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
  const timing = { duration: HALF_FLIP_MS, fill: 'both' } as const;
  cover(old, BOTTOM_HALF);
  return [
    cover(old, TOP_HALF).animate([turn(0, 1), turn(-90, 0.6)], { ...timing, easing: 'ease-in' }),
    cover(face.textContent, BOTTOM_HALF).animate([turn(90, 1.3), turn(0, 1)], {
      ...timing,
      delay: HALF_FLIP_MS,
      easing: 'ease-out',
    }),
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
  const cover: Cover = (digit, clipPath = '') => {
    const copy = face.cloneNode() as HTMLElement;
    copy.textContent = digit;
    Object.assign(copy.style, { position: 'absolute', inset: '0', clipPath });
    copies.push(cell.appendChild(copy));
    return copy;
  };

  const animations = (variant === 'slide' ? slide : flip)(face, cover, old);
  const finish = (): void => {
    for (const animation of animations) animation.cancel();
    for (const copy of copies) copy.remove();
  };
  animations.at(-1)?.addEventListener('finish', finish);
  return finish;
}
