import type { ReactElement } from 'react';
import { ProgressRing } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import { SMALL_RING, type ItemProps } from '../item.js';

export default function Item({ paused, ring = SMALL_RING }: ItemProps): ReactElement {
  const { timer } = useCountdown({ duration: { seconds: ring.seconds }, interval: null, paused });
  return <ProgressRing timer={timer} size={ring.size} shows="remaining" />;
}
