import type { ReactElement } from 'react';
import { ProgressBar } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import { BAR_MS, type ItemProps } from '../item.js';

export default function Item({ phase = 0 }: ItemProps): ReactElement {
  const { timer } = useCountdown({
    duration: BAR_MS,
    remaining: BAR_MS - phase,
    repeat: true,
    interval: null,
  });
  return <ProgressBar timer={timer} />;
}
