// Sizes the text of a ring. The size holds through a run, so it allows for the longest text in it.
import { resolutionOf, writeDuration, type Entry } from '@tminus/hooks/internal';
import type { CSSProperties } from 'react';
import { widthInEm, wordWidths } from '../fit/text-width.js';
import type { Writing } from '../text/writing.js';
import { scaleToFit, type Hole } from './ring-hole.js';

const LINE_HEIGHT = 1.15;

/** The largest font, as a share of the ring's size. */
const LARGEST = 0.22;

/** In a small ring that would be too small to read, so text that fits may be this large. */
const LEGIBLE = '11px';

/** The smallest, as a share of the hole. Estimates err, so below this it is left to measurement. */
const SMALLEST = 0.1;

/** The share of the hole that text takes, which leaves some air around it. */
const FILLED = 0.86;

const SECOND = 1000;
const DAY = 86_400_000;

/** What a ring allows for when a server renders it without a length. */
export const UNKNOWN_LENGTH = 100 * DAY - SECOND;

/** The times with the longest texts, from this one down: those just under a whole unit. */
const longestFrom = (time: number, { sizes }: Entry): number[] => [
  time,
  ...[...sizes.filter((size) => size > DAY), DAY, 3_600_000, 60_000].flatMap((unit) =>
    time < unit ? [] : [unit - SECOND, time - (time % unit) - SECOND],
  ),
];

/** The longest time that an entry shows. */
const lastTimeOf = (entry: Entry): number =>
  (Math.ceil(entry.below / resolutionOf(entry)) - 1) * resolutionOf(entry);

/**
 * The longest texts of a run, in each entry of its format that it will show.
 * @param hasValue Until the run has one, the locale's words stand in for a format function.
 */
export function textsOfRun(
  length: number,
  { entries, locale }: Writing,
  overtime: boolean,
  hasValue: boolean,
): string[] {
  const usable = entries.map((entry) =>
    typeof entry.format === 'function' && !hasValue ? { ...entry, format: 'long' } : entry,
  );
  // Rounded up, a time just under a day is "1 day", so "23 hours" would be missed.
  const unrounded = usable.map((entry) => ({ ...entry, rounding: undefined }));
  const variants = entries[0]!.rounding ? [usable, unrounded] : [usable];
  return entries
    .flatMap((entry) => longestFrom(Math.min(length, lastTimeOf(entry)), entry))
    .flatMap((time) =>
      // The text reports the error of a format function.
      variants.map((list) =>
        writeDuration({ time: overtime ? -time : time }, list, locale, () => {}),
      ),
    );
}

function countLines(words: number[], width: number): number {
  let lines = 0;
  let room = 0;
  for (const word of words) {
    const needed = widthInEm(' ') + word;
    if (needed > room) lines++;
    room = needed > room ? width - word : room - needed;
  }
  return lines;
}

/**
 * The style that wraps all of these texts into the smallest circle, and fills the hole with it.
 * @param isGuess Whether the app writes a text of its own, which may be much shorter. It then starts
 *   at a size that can be read, and is scaled down in the browser if it must be.
 */
export function textStyleFor(texts: string[], hole: Hole, isGuess: boolean): CSSProperties {
  const all = texts.map(wordWidths);
  const narrowest = Math.max(1, ...all.flat());
  let best = { width: 0, fit: 0 };
  for (let width = narrowest, lines = Infinity; lines > 1; width += 0.25) {
    lines = Math.max(...all.map((words) => countLines(words, width)));
    const fit = scaleToFit(width, lines * LINE_HEIGHT, hole, FILLED);
    if (fit > best.fit) best = { width, fit };
    if (width * best.fit > hole.diameter) break;
  }
  const { fit } = best;
  const unit = hole.below === undefined ? 'cqmin' : 'cqw';
  const percent = (share: number): string => (100 * share).toFixed(2) + unit;
  const size = Math.max(SMALLEST * hole.diameter, fit);
  const capped = `clamp(${percent(LARGEST)}, ${LEGIBLE}, ${percent(size)})`;
  const estimated = size > LARGEST ? capped : percent(size);
  const legible = `min(${LEGIBLE}, ${percent(scaleToFit(1, LINE_HEIGHT, hole, FILLED))})`;
  return {
    // A table is never narrower than its longest word. In WebKit `min-width` does not do that.
    display: 'table',
    // Never less than was estimated, or the text could take another line.
    maxWidth: percent(fit * best.width + 0.005),
    fontSize: `var(--tminus-ring-font-size, ${isGuess ? `max(${estimated}, ${legible})` : estimated})`,
    lineHeight: LINE_HEIGHT,
    whiteSpace: 'normal',
    wordBreak: 'keep-all',
    textWrap: 'balance',
  };
}
