'use client';

import { useEffect, useRef, type DependencyList } from 'react';
import type { Clock } from '../../clock/clock.js';
import { SECOND } from '../../time/units.js';
import { hasSameContent, isPlain } from '../../timers/internal/same-content.js';
import { forDevelopment } from './for-development.js';
import { useDerived } from './use-derived.js';

declare const process: { env: { NODE_ENV?: string } };

/** What is known of one entry of `deps`. */
interface Entry {
  value: unknown;
  /** The renders in a row in which it was new, though only the hook's own result had changed. */
  strikes: number;
  /** Whether it is taken to be written inline, so that its being new restarts nothing. */
  isInline: boolean;
}

interface Tracked {
  key: object;
  entries: Entry[];
  /** When the entries last changed, on the steady clock. */
  changedAt?: number;
}

/** A value that cannot be compared may be real state that has changed together with the result. */
const STRIKES_WITHOUT_CONTENT = 2;

const EPOCH_MS_SINCE_2001 = 1e12;

function epochOf(value: unknown): number {
  const isDateText = typeof value === 'string' && /^\d{4}-\d\d-\d\dT/.test(value);
  const time = isDateText || value instanceof Date ? +new Date(value as string) : value;
  return typeof time === 'number' && time > EPOCH_MS_SINCE_2001 ? time : NaN;
}

const isOpaque = (value: unknown): boolean =>
  Object(value) === value && !isPlain(value) && !(value instanceof Date);

const freshEntry = (value: unknown): Entry => ({ value, strikes: 0, isInline: false });

/** @param elapsed The milliseconds since the last entry was read, if that is known. */
function nextEntry(last: Entry, value: unknown, isOwnRender: boolean, elapsed?: number): Entry {
  if (Object.is(value, last.value)) {
    // Two renders within one millisecond read the same time, which proves nothing.
    const isTime = typeof value !== 'object' && !!epochOf(value);
    return isTime ? last : freshEntry(value);
  }

  function areAlike(a: unknown, b: unknown): boolean {
    const moved = epochOf(b) - epochOf(a);
    const hasMovedWithClock = moved > 0 && Math.abs(moved - (elapsed ?? moved)) < SECOND;
    return hasMovedWithClock || (isOpaque(a) && isOpaque(b));
  }
  if (!hasSameContent(last.value, value, areAlike)) return { ...last, value, isInline: false };
  const strikes = isOwnRender || last.isInline ? last.strikes + 1 : 0;
  const allowed = hasSameContent(last.value, value) ? 0 : STRIKES_WITHOUT_CONTENT;
  return { value, strikes, isInline: strikes > allowed };
}

function track(
  last: Tracked | undefined,
  deps: DependencyList,
  isOwnRender: boolean,
  clock: Clock,
): Tracked {
  if (!last || last.entries.length !== deps.length)
    return { key: {}, entries: deps.map(freshEntry) };
  const hasChanged = (value: unknown, index: number): boolean =>
    !Object.is(value, last.entries[index]!.value);
  const changedAt = deps.some(hasChanged) ? clock.steady() : last.changedAt;
  const elapsed = last.changedAt === undefined ? undefined : changedAt! - last.changedAt;
  const entries = deps.map((value, index) =>
    nextEntry(last.entries[index]!, value, isOwnRender, elapsed),
  );
  const restarts = entries.some(
    ({ value, isInline }, index) => !isInline && hasChanged(value, index),
  );
  return { key: restarts ? {} : last.key, entries, changedAt };
}

function useWarning(entries: Entry[]): void {
  const index = entries.findIndex(({ isInline, strikes }) => isInline && strikes > 1);
  const hasWarned = useRef(false);
  useEffect(() => {
    if (index < 0 || hasWarned.current) return;
    hasWarned.current = true;
    console.warn(
      `tminus: deps[${index}] differs in every render, so only a change of its content restarts. ` +
        'List the plain values that it is made of, or keep it in state or in useMemo.',
    );
  }, [index]);
}

const useInlineWarning = /* @__PURE__ */ forDevelopment(
  () => process.env.NODE_ENV !== 'production' && useWarning,
);

/**
 * An object that is new whenever `deps` ask for a restart. A restart renders the component, so an
 * entry that is new in every render would restart without end. Such an entry shows itself by
 * changing when only the hook's result has.
 * @param isOwnRender Whether the hook's result has changed since the last commit.
 */
export function useRestartKey(deps: DependencyList, isOwnRender: boolean, clock: Clock): object {
  const { key, entries } = useDerived<Tracked>((last) => track(last, deps, isOwnRender, clock));
  useInlineWarning(entries);
  return key;
}
