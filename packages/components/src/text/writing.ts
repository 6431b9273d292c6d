import type { DurationFormat, FormatEntry, Interval, Rate } from '@tminus/hooks';
import {
  fitFormat,
  readFormat,
  toMaxUnits,
  toRate,
  writeDuration,
  type Entry,
} from '@tminus/hooks/internal';
import type { CSSProperties } from 'react';
import { orElse, type InvalidProps } from '../props/invalid-props.js';
import { readLocale } from '../props/timer-props.js';
import { isCountdown, timeOf, type Scene, type Shown } from '../screen/painter.js';
import { toPaintRate } from '../screen/rates.js';

export interface FormatProps {
  /**
   * As in `formatDuration`. The text updates as often as it changes.
   * @default 'auto'
   */
  format?: DurationFormat | readonly FormatEntry[] | undefined;
  /** With a style of words: how many adjacent units to keep, from the largest that is not zero. */
  maxUnits?: number | undefined;
}

/** How a widget puts time into text. */
export interface Writing extends Pick<Scene<Shown>, 'wakeRate' | 'wakeAt'> {
  entries: Entry[];
  locale: string;
  /** The given interval, else the one that the finest entry needs. */
  rate: Rate;
}

export const DASHES = '--:--';

const DIGITS: CSSProperties = { fontVariantNumeric: 'tabular-nums' };
const WORDS: CSSProperties = { fontVariantNumeric: 'tabular-nums', overflowWrap: 'break-word' };

const WORD_UNITS = [86_400_000, 3_600_000, 60_000];

/** Time left rounds up, and time spent rounds down. */
const fit = (shown: Shown, entries: Entry[]): ReturnType<typeof fitFormat> =>
  fitFormat(entries, timeOf(shown), isCountdown(shown) ? Math.ceil : Math.floor);

/** The rate of the present entry, which is slower for words that leave out their smaller units. */
function wakeRateOf(shown: Shown, entries: Entry[]): Rate {
  const { entry, ms } = fit(shown, entries);
  const size = Math.abs(ms);
  const lastKept = WORD_UNITS.filter((unit) => unit <= size)[entry.maxUnits - 1];
  if (!lastKept) return toPaintRate(entry.unit);
  const inWords = size - (size % lastKept);
  // "3 days" holds until a second short of three days. A rate of that much ticks just then.
  if (isCountdown(shown) && ms > 0) return inWords - entry.unit;
  return entry.below < inWords + lastKept ? entry.below : lastKept;
}

function toWriting(entries: Entry[], locale: string, interval: Rate | undefined): Writing {
  if (interval !== undefined) return { entries, locale, rate: interval };
  return {
    entries,
    locale,
    rate: toPaintRate(Math.min(...entries.map(({ unit }) => unit))),
    wakeRate: (shown) => wakeRateOf(shown, entries),
    wakeAt: entries.map(({ below, unit }) => below - unit),
  };
}

/** The rows of a list are written alike, so each can share the object of the one before. */
let last: { key: string; writing: Writing } | undefined;

export function readWriting(
  props: FormatProps & { locale?: string; interval?: Interval },
  invalidProps: InvalidProps,
): Writing {
  const read = <Value>(reader: () => Value): Value | undefined =>
    orElse(invalidProps, reader, undefined);
  const maxUnits = read(() => toMaxUnits(props.maxUnits));
  const entries = read(() => readFormat(props.format ?? 'auto', maxUnits)) ?? readFormat('auto');
  const locale = readLocale(props, invalidProps);
  const interval = props.interval === undefined ? undefined : read(() => toRate(props.interval));
  const key = JSON.stringify(entries) + locale + interval;
  if (key !== last?.key) last = { key, writing: toWriting(entries, locale, interval) };
  return last.writing;
}

export function textOf(shown: Shown | undefined, { entries, locale }: Writing): string {
  if (!shown?.isReady) return DASHES;
  const { entry, ms } = fit(shown, entries);
  // Relative words put time spent in the past, and the end too, as -0.
  const isSpent = entry.format === 'relative' && !isCountdown(shown);
  return writeDuration(isSpent ? -ms : ms || -0, entry, locale);
}

/** Digits stay left to right inside right-to-left text. Words run as their language does. */
export function directionOf({ entries }: Writing): 'ltr' | 'rtl' | 'auto' {
  const rtl = entries.filter(({ format }) => /[\u0590-\u08ff]/.test(format));
  if (rtl.length === entries.length) return 'rtl';
  return rtl.length || hasWords(entries) ? 'auto' : 'ltr';
}

const hasWords = (entries: Entry[]): boolean => entries.some(({ isWords }) => isWords);

export const lookOf = ({ entries }: Writing): CSSProperties => (hasWords(entries) ? WORDS : DIGITS);
