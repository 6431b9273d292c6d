'use client';

import { resolutionOf, toPaintRate, useWidgetCountdown } from '@tminus/hooks/internal';
import { forwardRef, type HTMLAttributes } from 'react';
import { useWording } from '../digits/wording.js';
import { attributesOf, type Names } from '../props/attributes.js';
import type { InvalidProps } from '../props/invalid-props.js';
import { fallbackOf, TIMER_PROPS, type TimerProps } from '../props/timer-props.js';
import { readUrgency } from '../props/urgency.js';
import { announcerFor } from '../screen/announcer.js';
import { ROOT_PROPS, useRoot, type RootProps } from './root.js';

interface CountdownRootOwnProps extends Omit<TimerProps, 'interval'>, RootProps {}

export interface CountdownRootProps
  extends CountdownRootOwnProps, Omit<HTMLAttributes<HTMLElement>, keyof CountdownRootOwnProps> {}

const OWN_PROPS: Names<CountdownRootOwnProps> = /* @__PURE__ */ Object.assign(
  {},
  TIMER_PROPS,
  ROOT_PROPS,
);

/**
 * A countdown in your own markup. Put `<TimerUnit>`, `<TimerValue>` and `<TimerLabel>` anywhere
 * inside it. Ticks are written straight to them, and render nothing.
 */
export const CountdownRoot = /* @__PURE__ */ forwardRef<HTMLElement, CountdownRootProps>(
  function CountdownRoot(props, forwarded) {
    const invalidProps: InvalidProps = [];
    const wording = useWording(props, invalidProps);
    const { countdown, snapshot, isHydrating } = useWidgetCountdown(
      { ...props, interval: toPaintRate(resolutionOf(wording.split)), renderTicks: false },
      props.controlsRef,
    );
    const announcer = announcerFor(props.announce, countdown, wording.locale, invalidProps);
    const root = useRoot({
      name: 'countdown-root',
      props,
      attributes: attributesOf(props, OWN_PROPS),
      forwarded,
      source: countdown,
      snapshot,
      isHydrating,
      fallback: fallbackOf(props, snapshot),
      wording,
      urgentMs: readUrgency(props, invalidProps),
      invalidProps,
    });
    return (
      <>
        {root}
        {announcer}
      </>
    );
  },
);
