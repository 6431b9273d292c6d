import type { TimeUnit } from '@tminus/hooks';
import { badValue } from '@tminus/hooks/internal';
import type { Reading, UnitReading } from '../digits/reading.js';
import { log } from '../props/invalid-props.js';
import { warnOfMissingParts } from './part-warnings.js';

declare const process: { env: { NODE_ENV?: string } };

/** A part that is in the document, as its root sees it. */
export interface MountedPart {
  readonly name: 'unit' | 'value' | 'label';
  readonly unit: TimeUnit;
  /** @param isTick Whether the change may animate. */
  draw(reading: UnitReading, locale: string, isTick: boolean): void;
}

/** A reading, and the language that it is in. */
export interface LocalReading extends Reading {
  locale: string;
}

const isSameUnit = (a: UnitReading | undefined, b: UnitReading): boolean =>
  !!a && a.count === b.count && a.share === b.share && a.isDropped === b.isDropped;

/** Connects a root to its parts. It never changes, so a render of the root renders no part. */
export class PartStore {
  /** What React renders into every part. The painter then corrects that, before it is seen. */
  readonly first: LocalReading;
  readonly #parts = new Set<MountedPart>();
  /** What the parts show. There is none while the root is committing new props. */
  #drawn: LocalReading | undefined;
  #reported: Set<string> | undefined;

  constructor(first: LocalReading) {
    this.first = first;
  }

  add(part: MountedPart): void {
    this.#parts.add(part);
    if (this.#drawn) this.#drawPart(part, this.#drawn, undefined, false);
  }

  delete(part: MountedPart): void {
    this.#parts.delete(part);
  }

  /** Called as the root commits, after which every part is drawn again. */
  invalidate(): void {
    this.#drawn = undefined;
  }

  /** Writes to the parts whose unit has changed. */
  draw(reading: LocalReading, isTick: boolean): void {
    const last = this.#drawn;
    this.#drawn = reading;
    for (const part of this.#parts) this.#drawPart(part, reading, last, isTick);
    try {
      if (process.env.NODE_ENV !== 'production')
        warnOfMissingParts(reading, [...this.#parts], (fault) => this.#isNew(fault));
    } catch {
      // Without a bundler there is no `process`.
    }
  }

  #drawPart(
    part: MountedPart,
    reading: LocalReading,
    last: Reading | undefined,
    isTick: boolean,
  ): void {
    const index = reading.units.findIndex(({ unit }) => unit === part.unit);
    const own = reading.units[index];
    if (own && !isSameUnit(last?.units[index], own)) part.draw(own, reading.locale, isTick);
    if (own || !this.#isNew(`unknown ${part.unit}`)) return;
    const units = JSON.stringify(reading.units.map(({ unit }) => unit));
    log(badValue('unit', part.unit, `use one of ${units}, or add it to the root's units`));
  }

  #isNew(fault: string): boolean {
    this.#reported ??= new Set();
    return !this.#reported.has(fault) && !!this.#reported.add(fault);
  }
}
