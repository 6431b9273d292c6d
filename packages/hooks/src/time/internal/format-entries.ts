import { toLimit, type Duration } from '../duration.js';
import { SECOND } from '../units.js';
import { badValue, toCount } from './bad-value.js';
import type { WordStyle } from './intl.js';
import { unitsOfPattern } from './pattern.js';

/** `'auto'`, `'relative'`, a style of words, or a pattern of `d h m s S` with `[literal text]`. */
export type DurationFormat = 'auto' | 'relative' | WordStyle | (string & {});

/** One of a list of formats, for times up to some size. */
export interface FormatEntry {
  /** It applies if the time, as this format rounds it, is under this. The last entry needs none. */
  below?: Duration | undefined;
  format: DurationFormat;
  /** @default the `maxUnits` that is given beside the list */
  maxUnits?: number | undefined;
}

/** An entry once it has been read. A single format is a list of one. */
export interface Entry {
  format: DurationFormat;
  isWords: boolean;
  /** The smallest unit that it shows. */
  unit: number;
  /** A multiple of `unit`, or `Infinity` for the last entry. */
  below: number;
  /** `Infinity` if it leaves no unit out. */
  maxUnits: number;
}

export const isWordStyle = (format: string): format is WordStyle =>
  /^(long|short|narrow)$/.test(format);

export const toMaxUnits = (maxUnits: number | undefined): number =>
  maxUnits == null || maxUnits === Infinity ? Infinity : toCount(maxUnits, 'maxUnits');

export function readFormat(
  given: DurationFormat | readonly FormatEntry[],
  maxUnits?: number,
): Entry[] {
  const list: readonly FormatEntry[] = typeof given === 'string' ? [{ format: given }] : given;
  if (
    !Array.isArray(list) ||
    !list.length ||
    list.some((entry) => typeof entry?.format !== 'string')
  )
    throw badValue('format', given, 'use text, like "mm:ss", or a list of { below, format }');

  return list.map((entry: FormatEntry, index) => {
    const { format } = entry;
    const isLast = index === list.length - 1;
    const isWords = format === 'relative' || isWordStyle(format);
    const unit = isWords || format === 'auto' ? SECOND : Math.min(...unitsOfPattern(format));
    const below = toLimit((isLast ? (entry.below ?? 0) : entry.below)!, `format[${index}].below`);
    const kept = toMaxUnits(entry.maxUnits ?? maxUnits);
    return {
      format,
      isWords,
      unit,
      below: isLast ? Infinity : Math.ceil(below / unit) * unit,
      maxUnits: format === 'relative' ? 1 : isWords ? kept : Infinity,
    };
  });
}

/** The entry that applies to a time, and that time as it rounds it. */
export function fitFormat(
  entries: Entry[],
  time: number,
  round: (count: number) => number,
): { entry: Entry; ms: number } {
  const rounded = ({ unit }: Entry): number => round(time / unit) * unit;
  const entry = entries.find((entry) => Math.abs(rounded(entry)) < entry.below)!;
  return { entry, ms: rounded(entry) };
}
