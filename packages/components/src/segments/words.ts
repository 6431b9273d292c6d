import type { Unit } from './split.js';

export interface UnitWords {
  /** The count and its unit, as a screen reader should say them. */
  spoken: string;
  /** The unit alone, in the plural form that the count takes. */
  label: string;
  /** The count, padded, in the locale's digits. */
  digits: string[];
}

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

function formatFor(locale: string, unit?: Unit): Intl.NumberFormat {
  const key = `${locale} ${unit}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(
      locale,
      unit && { style: 'unit', unit: unit.slice(0, -1), unitDisplay: 'long' },
    );
  formats.set(key, format);
  return format;
}

export function wordsFor(count: number, unit: Unit, width: number, locale: string): UnitWords {
  const parts = formatFor(locale, unit).formatToParts(count);
  return {
    spoken: parts.map(({ value }) => value).join(''),
    label: parts.flatMap(({ type, value }) => (type === 'unit' ? value : [])).join(' '),
    digits: [...String(count).padStart(width, '0')].map((digit) =>
      formatFor(locale).format(+digit),
    ),
  };
}
