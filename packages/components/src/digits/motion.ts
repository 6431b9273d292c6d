import type { Unsubscribe } from '@tminus/hooks';
import { getPreferences } from '../screen/preferences.js';
import { applyTiming } from './timing.js';

export type Variant = 'plain' | 'slide' | 'flip';

export const VARIANTS = ['plain', 'slide', 'flip'] as const;

type Side = 'top' | 'bottom';

/** Lays a copy of the face, or of half of it, over the cell. */
type Cover = (digit: string, side?: Side) => HTMLElement;

const SLIDE = { duration: 450, easing: 'cubic-bezier(0.2, 0.8, 0.2, 1)', fill: 'both' } as const;
const FLIP = { duration: 440, fill: 'both' } as const;

const FADED_EDGES = 'linear-gradient(transparent, #000 18%, #000 82%, transparent)';

/** A window on one half of a copy. That is cheaper to paint than a whole one with a `clip-path`. */
function halve(copy: HTMLElement, side: Side): HTMLElement {
  const half = copy.ownerDocument.createElement('span');
  const isTop = side === 'top';
  Object.assign(half.style, {
    position: 'absolute',
    inset: isTop ? '0 0 50%' : '50% 0 0',
    overflow: 'hidden',
    transformOrigin: isTop ? 'bottom' : 'top',
  });
  copy.style.inset = isTop ? '0 0 -100%' : '-100% 0 0';
  half.append(copy);
  return half;
}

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
  const falling = [{ ...turn(0, 1), easing: 'ease-in' }, turn(-90, 0.6), turn(-90, 0.6)];
  const landing = [turn(90, 1.3), { ...turn(90, 1.3), easing: 'ease-out' }, turn(0, 1)];
  cover(old, 'bottom');
  return [
    cover(old, 'top').animate(falling, FLIP),
    cover(face.textContent, 'bottom').animate(landing, FLIP),
  ];
}

/**
 * Masks a cell only while its digits slide. That costs a still page nothing, and lets a parent's
 * `background-clip: text` reach the digit.
 */
function setMask({ style }: HTMLElement, image: string): void {
  // A cell in a line of text has no clip of its own. Unlike `overflow`, this keeps its baseline.
  if (!style.position) style.setProperty('contain', image && 'paint');
  for (const name of ['-webkit-mask-image', 'mask-image']) style.setProperty(name, image);
  // A shadow or an italic may reach out at the sides.
  style.setProperty('mask-clip', image && 'no-clip');
}

/**
 * Animates a cell, which already shows its new digit, away from the old one. The copies that this
 * takes exist only while it plays.
 */
export function animateDigit(
  cell: HTMLElement,
  old: string,
  variant: Variant,
): Unsubscribe | undefined {
  const face = cell.firstElementChild;
  const isStill = cell.ownerDocument.hidden || getPreferences().isReducedMotion;
  if (variant === 'plain' || !face?.animate || isStill) return;

  const copies: HTMLElement[] = [];
  const cover: Cover = (digit, side) => {
    const copy = face.cloneNode() as HTMLElement;
    copy.textContent = digit;
    Object.assign(copy.style, {
      position: 'absolute',
      inset: '0',
      // Copied text must not have the old digit in it.
      webkitUserSelect: 'none',
      userSelect: 'none',
    });
    const shown = cell.appendChild(side ? halve(copy, side) : copy);
    copies.push(shown);
    return shown;
  };

  const isSlide = variant === 'slide';
  const animations = (isSlide ? slide : flip)(face, cover, old);
  if (isSlide) setMask(cell, FADED_EDGES);
  // Cancelling rejects this, which a browser marks as handled and happy-dom does not.
  for (const animation of animations) animation.finished?.catch(() => {});
  const finish = (): void => {
    for (const animation of animations) animation.cancel();
    for (const copy of copies) copy.remove();
    if (isSlide) setMask(cell, '');
  };
  animations.at(-1)?.addEventListener('finish', finish);
  // A duration of 0 turns the animation off.
  void applyTiming(cell, animations).then(
    () => animations[0]!.playState === 'finished' && finish(),
  );
  return finish;
}
