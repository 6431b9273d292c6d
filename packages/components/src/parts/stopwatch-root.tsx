'use client';

import { useIsHydrating } from '@tminus/hooks/internal';
import { forwardRef, type HTMLAttributes } from 'react';
import { useWording } from '../digits/wording.js';
import { attributesOf, type Names } from '../props/attributes.js';
import type { InvalidProps } from '../props/invalid-props.js';
import {
  STOPWATCH_PROPS,
  useWidgetStopwatch,
  type StopwatchTimerProps,
} from '../props/stopwatch-props.js';
import { ROOT_PROPS, useRoot, type RootProps } from './root.js';

interface StopwatchRootOwnProps extends Omit<StopwatchTimerProps, 'interval'>, RootProps {}

export interface StopwatchRootProps
  extends StopwatchRootOwnProps, Omit<HTMLAttributes<HTMLElement>, keyof StopwatchRootOwnProps> {}

const OWN_PROPS: Names<StopwatchRootOwnProps> = /* @__PURE__ */ Object.assign(
  {},
  STOPWATCH_PROPS,
  ROOT_PROPS,
);

/** A stopwatch in your own markup. It takes the same parts as `<CountdownRoot>`. */
export const StopwatchRoot = /* @__PURE__ */ forwardRef<HTMLElement, StopwatchRootProps>(
  function StopwatchRoot(props, forwarded) {
    const invalidProps: InvalidProps = [];
    const stopwatch = useWidgetStopwatch(props);
    return useRoot({
      name: 'stopwatch-root',
      props,
      attributes: attributesOf(props, OWN_PROPS),
      forwarded,
      source: stopwatch.timer,
      snapshot: stopwatch,
      isHydrating: useIsHydrating(),
      fallback: stopwatch.isReady ? undefined : props.placeholder,
      wording: useWording(props, invalidProps),
      invalidProps,
    });
  },
);
