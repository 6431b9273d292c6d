/** How much room a unit's name takes: `2 minutes`, `2 min` or `2m`. */
export type WordStyle = 'long' | 'short' | 'narrow';

// Making an Intl formatter costs far more than using one.
const cache: Record<string, unknown> = {};

function cached<Value>(key: string, create: () => Value): Value {
  return (cache[key] ??= create()) as Value;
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
  return cached(
    `${locale} ${style} ${unit}`,
    () =>
      new Intl.NumberFormat(locale, {
        style: 'unit',
        unit,
        unitDisplay: style,
        useGrouping: false,
      }),
  ).format(count);
}

export function joinWords(words: string[], style: WordStyle, locale: string): string {
  return cached(
    `${locale} ${style}`,
    () => new Intl.ListFormat(locale, { type: 'unit', style }),
  ).format(words);
}
