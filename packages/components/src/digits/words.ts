import type { TimeUnit } from '@tminus/hooks';
import { decimalsOf, localeOfUnits } from '@tminus/hooks/internal';

export type LabelFormat = 'long' | 'short' | 'narrow';

export interface UnitWords {
  /** The count and its unit, as a screen reader should say them. */
  spoken: string;
  /** The unit alone, in the plural form that the count takes. */
  label: string;
}

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

function formatFor(locale: string, unit?: TimeUnit, unitDisplay?: LabelFormat): Intl.NumberFormat {
  const key = `${locale} ${unit} ${unitDisplay}`;
  const format =
    formats.get(key) ??
    (unit
      ? new Intl.NumberFormat(localeOfUnits(locale), {
          style: 'unit',
          unit: unit.slice(0, -1),
          unitDisplay,
        })
      : new Intl.NumberFormat(locale));
  formats.set(key, format);
  return format;
}

function labelFor(count: number, format: Intl.NumberFormat): string {
  const parts = format.formatToParts(count);
  const words = parts.flatMap(({ type, value }) => (type === 'unit' ? value : [])).join(' ');
  if (count > 2 || parts.some(({ type }) => type === 'integer')) return words;
  // Hebrew and Arabic have words that hold the number, such as "two days". Under a digit, that
  // would say it twice, so two takes the plain plural, and one takes the noun alone.
  return count === 2 ? labelFor(3, format) : words.split(' ')[0]!;
}

const wordsForUnit: typeof wordsFor = (count, unit, locale, labelFormat) => ({
  spoken: formatFor(locale, unit, 'long').format(count),
  label: labelFor(count, formatFor(locale, unit, labelFormat)),
});

/** `Intl` has no words for tenths and hundredths, so their label is like `1/100 sec`. */
const wordsForFraction: typeof wordsFor = (count, unit, locale, labelFormat) => {
  const inSecond = 10 ** decimalsOf(unit);
  const { label } = wordsFor(1, 'seconds', locale, labelFormat === 'long' ? 'short' : labelFormat);
  const numbers = formatFor(locale);
  return {
    spoken: formatFor(locale, 'seconds', 'long').format(count / inSecond),
    label: `${numbers.format(1)}/${numbers.format(inSecond)} ${label}`,
  };
};

/** Tiles show the same few counts again and again, and `Intl` is the dearest part of a tick. */
const MOST_REMEMBERED = 100;
const remembered = /* @__PURE__ */ new Map<string, UnitWords>();
const digitsByLocale = /* @__PURE__ */ new Map<string, string[]>();

export function wordsFor(
  count: number,
  unit: TimeUnit,
  locale: string,
  labelFormat: LabelFormat,
): UnitWords {
  const key = `${locale} ${unit} ${labelFormat} ${count}`;
  const words =
    remembered.get(key) ??
    (decimalsOf(unit) ? wordsForFraction : wordsForUnit)(count, unit, locale, labelFormat);
  if (count <= MOST_REMEMBERED) remembered.set(key, words);
  return words;
}

/** The count, padded, in the locale's digits. */
export function digitsOf(count: number, width: number, locale: string): string[] {
  const digits =
    digitsByLocale.get(locale) ?? Array.from({ length: 10 }, (_, n) => formatFor(locale).format(n));
  digitsByLocale.set(locale, digits);
  return [...String(count).padStart(width, '0')].map((digit) => digits[+digit]!);
}
