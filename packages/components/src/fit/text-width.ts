'use client';

// A server cannot measure text, so layout goes by these estimates. They err on the wide side.
import { isValidElement, type ReactNode } from 'react';

/** The scripts whose letters are about square: those of south India, Myanmar and east Asia. */
const WIDE = /[\u0b80-\u0dff\u1000-\u11ff\u2e80-\u{1fbff}]/u;

/** The width of a character in `em`, by the first pattern that it matches. */
const WIDTHS: [RegExp, number][] = [
  [/[\p{Mn}\p{Cf}]/u, 0],
  [WIDE, 1.08],
  [/[\s.,:;'!|·/-]/, 0.4],
  [/[\p{Lu}\p{S}\p{P}]/u, 0.8],
  // WebKit spaces Arabic letters too, under the theme's `letter-spacing`.
  [/[\u0620-\u064a]/, 0.7],
  [/./, 0.65],
];

export const isWide = (text: string): boolean => WIDE.test(text);

export const sum = (numbers: number[]): number => numbers.reduce((total, n) => total + n, 0);

export const widthInEm = (text: string): number =>
  sum([...text].map((character) => WIDTHS.find(([kind]) => kind.test(character))![1]));

/** The width of each piece of text that is to stay on one line. A number goes with what follows. */
export const wordWidths = (text: string): number[] =>
  text
    .replace(/(\p{Nd}) /gu, '$1\u00a0')
    .split(' ')
    .map(widthInEm);

/** The text in some content, as far as it can be known without rendering. */
export function textIn(content: ReactNode): string {
  if (Array.isArray(content)) return content.map(textIn).join('');
  if (isValidElement<{ children?: ReactNode }>(content)) return textIn(content.props.children);
  return typeof content === 'string' || typeof content === 'number' ? String(content) : '';
}
