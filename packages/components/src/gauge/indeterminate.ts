'use client';

import { cloneElement, createElement, useEffect, useState } from 'react';
import type { CSSProperties, ReactElement, RefAttributes } from 'react';

/** The share of the track that the fill covers while it travels. */
export const TRAVELLING_SHARE = 0.3;

/** The style of a fill that may not move, and must not be taken for a value. */
export const RESTING: CSSProperties = { opacity: 0.4 };

/** A transform from one end to the other. The compositor runs it without the page's help. */
export interface Travel {
  from: string;
  to: string;
  /** Whether the end is the start, as on a whole ring. Otherwise the fill comes back. */
  isLoop?: boolean;
  /** @default even speed in a loop, and else slowing down at each end */
  easing?: string | undefined;
}

type Fill = ReactElement<RefAttributes<Element>>;

function Travelling({ from, to, isLoop, easing, fill }: Travel & { fill: Fill }): ReactElement {
  const [element, setElement] = useState<Element | null>(null);
  useEffect(() => {
    const animation = element?.animate?.(
      { transform: [from, to] },
      {
        duration: 1100,
        iterations: Infinity,
        ...(!isLoop && { direction: 'alternate', easing: 'ease-in-out' }),
        ...(easing && { easing }),
      },
    );
    // Cancelling rejects this, which a browser marks as handled and happy-dom does not.
    animation?.finished?.catch(() => {});
    return () => animation?.cancel();
  }, [element, from, to, isLoop, easing]);
  return cloneElement(fill, { ref: setElement });
}

/** Keeps a fill travelling, if it has a way to go. One that has none pays for no effect. */
export const travelling = (travel: Travel | false, fill: Fill): ReactElement =>
  travel ? createElement(Travelling, { ...travel, fill }) : fill;
