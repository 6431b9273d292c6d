import type { ReactElement } from 'react';
import { CountdownCircleTimer } from 'react-countdown-circle-timer';
import { SMALL_RING, type ItemProps } from '../item.js';

export default function Item({ ring = SMALL_RING }: ItemProps): ReactElement {
  return (
    <CountdownCircleTimer
      isPlaying
      duration={ring.seconds}
      size={ring.size}
      strokeWidth={ring.size / 12}
      colors="#000"
    />
  );
}
