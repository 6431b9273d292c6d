import type { TimeUnit } from '@tminus/hooks';
import { decimalsOf, splitTime, UNIT_MS, type Moment, type Split } from '@tminus/hooks/internal';
import { textIn, wordWidths } from '../fit/text-width.js';
import type { Labels } from '../locale/locale-context.js';
import { digitsOf, wordsFor, type LabelFormat } from './words.js';

export const BLANK_DIGIT = '–';

export interface TileReading {
  unit: TimeUnit;
  digits: string[];
  label: string;
  /** Whether `maxUnits` or `hideLeadingZeros` leaves the tile out. */
  isDropped?: boolean;
}

/** All that the tiles say at one moment. */
export interface Reading {
  tiles: TileReading[];
  sign: '' | '-';
  /** The same as one phrase, for screen readers. */
  sentence: string;
}

export interface RunMoment extends Moment {
  /** The full length of the run. */
  duration: number;
}

export interface Wording {
  split: Split;
  locale: string;
  labelFormat: LabelFormat;
  labels: Labels | undefined;
  /** Whether `labels` are all that is known of the language, and so are spoken too. */
  speaksLabels: boolean;
}

function toTile(
  unit: TimeUnit,
  count: number,
  width: number,
  { locale, labelFormat, labels, speaksLabels }: Wording,
): TileReading & { spoken: string } {
  const words = wordsFor(count, unit, locale, labelFormat);
  const given = labels?.[unit];
  const own = typeof given === 'function' ? given(count) : given;
  const ownText = speaksLabels && textIn(own);
  return {
    unit,
    digits: digitsOf(count, width, locale),
    label: given == null ? words.label : own!,
    spoken: ownText ? `${count} ${ownText}` : words.spoken,
  };
}

/** Between them, these take every plural form of every language. */
const PLURAL_COUNTS = [0, 1, 2, 3, 5, 6, 11, 20, 100];

/** The longest word of any label at any count, in `em`. It allows for the theme's capitals. */
export function labelWidthOf(wording: Wording): number {
  const labels = wording.split.units.flatMap((unit) =>
    PLURAL_COUNTS.map((count) => textIn(toTile(unit, count, 0, wording).label)),
  );
  return Math.max(...wordWidths([...new Set(labels)].join(' ').toUpperCase()));
}

const leastWidthOf = (unit: TimeUnit): number => decimalsOf(unit) || 2;

const blankReading = (wording: Wording): Reading => ({
  tiles: wording.split.units.map((unit, index) => ({
    ...toTile(unit, 0, 0, wording),
    digits: [...BLANK_DIGIT.repeat(leastWidthOf(unit))],
    isDropped: index >= wording.split.maxUnits,
  })),
  sign: '',
  sentence: '',
});

/** The highest count that a unit reaches before it fills the one above. */
const mostOf = (unit: TimeUnit, above: TimeUnit): number =>
  Math.ceil(UNIT_MS[above] / UNIT_MS[unit]) - 1;

/** The count of each of the units. One that is left out has none. */
function countsAt(moment: Moment, split: Split): { counts: (number | undefined)[]; ms: number } {
  const { parts, ms } = splitTime(moment, split);
  return { counts: split.units.map((unit) => parts.find((part) => part.unit === unit)?.value), ms };
}

export function readingAt(moment: RunMoment | undefined, wording: Wording): Reading {
  if (!moment) return blankReading(wording);
  const { split } = wording;
  const { units } = split;
  const { counts, ms } = countsAt(moment, split);
  const first = countsAt({ ...moment, time: moment.duration }, split).counts;
  const sign = ms < 0 ? '-' : '';

  // A tile is as wide as it has had to be in this run, so that 100 turning into 99 moves nothing.
  const tiles = units.map((unit, index) => {
    const above = units[index - 1];
    const hasRolledOver = first.some((count = 0, at) => at < index && count !== (counts[at] ?? 0));
    const most = above && hasRolledOver ? mostOf(unit, above) : (first[index] ?? 0);
    const width = Math.max(leastWidthOf(unit), String(most).length);
    const isDropped = counts[index] === undefined;
    const isLeadingZero = index < units.length - 1 && !counts.slice(0, index + 1).some(Boolean);
    const isFractionAfterOthers = decimalsOf(unit) && counts[index - 1] !== undefined && !sign;
    return {
      ...toTile(unit, counts[index] ?? 0, width, wording),
      isDropped,
      // The sign must come before a number that is not zero.
      isSpoken: !isDropped && !(isLeadingZero && sign) && !isFractionAfterOthers,
    };
  });
  const phrases = tiles.flatMap(({ spoken, isSpoken }) => (isSpoken ? spoken : []));
  return { tiles, sign, sentence: sign + phrases.join(' ') };
}

/** Differs when two readings need other elements, and not just other text. */
export const layoutOf = ({ sign, tiles }: Reading): string =>
  sign +
  tiles
    .filter(({ isDropped }) => !isDropped)
    .map(
      ({ unit, digits, label }) =>
        `${unit} ${typeof label === 'string' ? digits.length : digits.join()}`,
    )
    .join();
