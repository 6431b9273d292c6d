import { badValue } from './bad-value.js';

/** How much room a unit's name takes: `2 minutes`, `2 min` or `2m`. */
export type WordStyle = 'long' | 'short' | 'narrow';

// Making an Intl formatter costs far more than using one.
const cache: Record<string, unknown> = {};

export function cached<Value>(key: string, create: () => Value): Value {
  return (cache[key] ??= create()) as Value;
}

/** A POSIX name such as `sr_RS.UTF-8@latin` has a language, a region, an encoding and a modifier. */
function toTag(name: string): string {
  const [, tag = '', script] = /^([^.@]*)(?:.*@(latin|cyrillic)$)?/.exec(name.trim())!;
  if (/^(C|POSIX)$/.test(tag)) return 'en';
  const suffix = script ? (script === 'latin' ? '-Latn' : '-Cyrl') : '';
  return tag.replaceAll('_', '-').replace(/^\w+/, `$&${suffix}`);
}

/**
 * The tag that a locale is formatted in. `pt_BR` is `pt-BR`. None is English, and so is one that
 * this engine lacks, which `Intl` would replace with the device's language.
 */
export function resolveLocale(locale: string | null | undefined): string {
  if (!locale || locale === 'en') return 'en';
  try {
    return cached(`${locale} tag`, () => {
      const [tag] = Intl.NumberFormat.supportedLocalesOf(toTag(String(locale)));
      // Chromium lists some, such as `uz`, whose data it has left out. Their January is "M01".
      const january = new Intl.DateTimeFormat(tag, { month: 'long', timeZone: 'UTC' }).format(0);
      return tag && january !== 'M01' ? tag : 'en';
    });
  } catch {
    throw badValue('locale', locale, 'use a language tag, like "pt-BR"');
  }
}

/** The locale to write units in. One that has no words for them would give `5 d` at any length. */
export const localeOfUnits = (locale: string): string =>
  cached(`${locale} units`, () => {
    const options = { style: 'unit', unit: 'day', unitDisplay: 'long' } as const;
    return / d$/.test(new Intl.NumberFormat(locale, options).format(5)) ? 'en' : locale;
  });

/** A locale with no words for relative times would give `-5 min`, so that one is written in English. */
export function relativeFormat(
  locale: string,
  style: WordStyle = 'long',
  numeric: 'always' | 'auto' = 'always',
): Intl.RelativeTimeFormat {
  return cached(`${locale} ${style} ${numeric}`, () => {
    const sample = new Intl.RelativeTimeFormat([locale, 'en']).format(-5, 'minute');
    return new Intl.RelativeTimeFormat(/^-.* min$/.test(sample) ? 'en' : [locale, 'en'], {
      style,
      numeric,
    });
  });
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
  decimals = 0,
): string {
  const create = (): Intl.NumberFormat =>
    new Intl.NumberFormat(localeOfUnits(locale), {
      style: 'unit',
      unit,
      unitDisplay: style,
      useGrouping: false,
      minimumFractionDigits: decimals,
    });
  return cached(`${locale} ${style} ${unit} ${decimals}`, create).format(count);
}

export function joinWords(words: string[], style: WordStyle, locale: string): string {
  const create = (): Intl.ListFormat =>
    new Intl.ListFormat([localeOfUnits(locale), 'en'], { type: 'unit', style });
  return cached(`${locale} ${style}`, create).format(words);
}
