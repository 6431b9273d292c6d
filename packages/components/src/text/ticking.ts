'use client';

import { useCountdown, type UseCountdownOptions, type UseCountdownResult } from '@tminus/hooks';
import type { ReactNode } from 'react';

interface TickingProps extends UseCountdownOptions {
  children?: (countdown: UseCountdownResult) => ReactNode;
}

/** Renders on every tick, so that the widget around it need not. */
export function Ticking({ children, ...options }: TickingProps): ReactNode {
  const countdown = useCountdown(options);
  return children?.(countdown);
}
