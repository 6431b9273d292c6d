'use client';

import type { TimeUnit } from '@tminus/hooks';
import { shareContext } from '@tminus/hooks/internal';
import { useContext, useImperativeHandle, useRef, type Ref, type RefCallback } from 'react';
import type { UnitReading } from '../digits/reading.js';
import { logIfChanged, type InvalidProps } from '../props/invalid-props.js';
import type { MountedPart, PartStore } from './part-store.js';

export const RootContext = /* @__PURE__ */ shareContext<PartStore | null>('tminus.root', null);
export const UnitContext = /* @__PURE__ */ shareContext<TimeUnit | undefined>(
  'tminus.unit',
  undefined,
);

const COMPONENTS = { unit: 'TimerUnit', value: 'TimerValue', label: 'TimerLabel' };

interface PartOptions {
  name: MountedPart['name'];
  /** The part's own `unit` prop. */
  unit: TimeUnit | undefined;
  forwarded: Ref<HTMLElement>;
  invalidProps?: InvalidProps;
  /** Writes everything that changes with time, whatever the DOM held before. */
  draw(element: HTMLElement, ...args: Parameters<MountedPart['draw']>): void;
}

interface Part {
  /** What to render. It is missing if the part has no root, or its unit is not one of the root's. */
  first: UnitReading | undefined;
  locale: string;
  attributes: {
    ref: RefCallback<HTMLElement>;
    'data-part': string;
    'data-unit': TimeUnit | undefined;
    'aria-hidden': true;
    suppressHydrationWarning: true;
  };
}

function misuseOf(component: string, hasRoot: boolean): Error {
  const fix = hasRoot
    ? 'has no unit: give it `unit`, or put it inside a <TimerUnit>'
    : 'has no root: put it inside a <CountdownRoot> or a <StopwatchRoot>';
  return new Error(`tminus: <${component}> ${fix}`);
}

/** Registers a part with its root, which draws it after each commit and whenever its unit changes. */
export function usePart({
  name,
  unit: ownUnit,
  forwarded,
  invalidProps = [],
  draw,
}: PartOptions): Part {
  const store = useContext(RootContext);
  const unitAround = useContext(UnitContext);
  const unit = ownUnit ?? unitAround;
  const kept = useRef<{ element?: HTMLElement; part?: MountedPart; logged?: string }>({});
  useImperativeHandle(forwarded, () => kept.current.element!, []);

  // The ref is new in each render, so React calls it after every commit.
  function ref(element: HTMLElement | null): void {
    const state = kept.current;
    if (!element) return state.part && store?.delete(state.part);
    state.element = element;
    const errors = store && unit ? invalidProps : [misuseOf(COMPONENTS[name], !!store)];
    state.logged = logIfChanged(errors, state.logged);
    state.part = unit && { name, unit, draw: (...args) => draw(element, ...args) };
    if (state.part) store?.add(state.part);
  }

  return {
    first: store?.first.units.find((reading) => reading.unit === unit),
    locale: store?.first.locale ?? 'en',
    attributes: {
      ref,
      'data-part': name,
      'data-unit': unit,
      // The root tells screen readers the whole time.
      'aria-hidden': true,
      // The server and the browser may have different versions of a locale's words.
      suppressHydrationWarning: true,
    },
  };
}
