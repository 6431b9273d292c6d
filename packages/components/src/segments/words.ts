import { localeOfUnits } from '@tminus/hooks/internal';
import type { Unit } from './split.js';

export type LabelFormat = 'long' | 'short' | 'narrow';

export interface UnitWords {
  /** The count and its unit, as a screen reader should say them. */
  spoken: string;
  /** The unit alone, in the plural form that the count takes. */
  label: string;
}

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

function formatFor(locale: string, unit?: Unit, unitDisplay?: LabelFormat): Intl.NumberFormat {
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

/** Tiles show the same few counts again and again, and `Intl` is the dearest part of a tick. */
const MOST_REMEMBERED = 100;
const remembered = /* @__PURE__ */ new Map<string, UnitWords>();
const digitsByLocale = /* @__PURE__ */ new Map<string, string[]>();

export function wordsFor(
  count: number,
  unit: Unit,
  locale: string,
  labelFormat: LabelFormat,
): UnitWords {
  const key = `${locale} ${unit} ${labelFormat} ${count}`;
  const words = remembered.get(key) ?? {
    spoken: formatFor(locale, unit, 'long').format(count),
    label: formatFor(locale, unit, labelFormat)
      .formatToParts(count)
      .flatMap(({ type, value }) => (type === 'unit' ? value : []))
      .join(' '),
  };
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
