import type { ReactElement } from 'react';
import { ProgressRing } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import { RING_SECONDS, type ItemProps } from '../item.js';

export default function Item({ paused }: ItemProps): ReactElement {
  const { timer } = useCountdown({ duration: { seconds: RING_SECONDS }, interval: null, paused });
  return <ProgressRing timer={timer} size={48} shows="remaining" />;
}
