import { badValue } from './bad-value.js';

/** How much room a unit's name takes: `2 minutes`, `2 min` or `2m`. */
export type WordStyle = 'long' | 'short' | 'narrow';

// Making an Intl formatter costs far more than using one.
const cache: Record<string, unknown> = {};

export function cached<Value>(key: string, create: () => Value): Value {
  return (cache[key] ??= create()) as Value;
}

/**
 * The tag that a locale is formatted in. `pt_BR` is `pt-BR`. None is English, and so is one that
 * this engine lacks, which `Intl` would replace with the device's language.
 */
export function resolveLocale(locale: string | null | undefined): string {
  if (!locale || locale === 'en') return 'en';
  try {
    const tag = String(locale).trim().replaceAll('_', '-');
    return cached(`${tag} tag`, () => Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? 'en');
  } catch {
    throw badValue('locale', locale, 'use a language tag, like "pt-BR"');
  }
}

/** Rewrites ASCII digits in the locale's own. */
export function localDigits(text: string, locale: string): string {
  if (locale === 'en') return text;
  const numbers = cached(`${locale} digits`, () => new Intl.NumberFormat(locale));
  return text.replace(/\d/g, (digit) => numbers.format(+digit));
}

export function countInWords(
  count: number,
  unit: string,
  style: WordStyle,
  locale: string,
): string {
  const options = { style: 'unit', unit, unitDisplay: style, useGrouping: false } as const;
  return cached(`${locale} ${style} ${unit}`, () => new Intl.NumberFormat(locale, options)).format(
    count,
  );
}

export function joinWords(words: string[], style: WordStyle, locale: string): string {
  const create = (): Intl.ListFormat =>
    new Intl.ListFormat([locale, 'en'], { type: 'unit', style });
  return cached(`${locale} ${style}`, create).format(words);
}

export function relativeWords(
  count: number,
  unit: Intl.RelativeTimeFormatUnit,
  locale: string,
): string {
  return cached(`${locale} relative`, () => new Intl.RelativeTimeFormat([locale, 'en'])).format(
    count,
    unit,
  );
}
