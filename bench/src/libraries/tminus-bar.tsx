import type { ReactElement } from 'react';
import { ProgressBar } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import { BAR_MS } from '../item.js';

export default function Item(): ReactElement {
  const { timer } = useCountdown({ duration: BAR_MS, repeat: true, interval: null });
  return <ProgressBar timer={timer} />;
}
