import type { ReactElement } from 'react';
import { CountdownCircleTimer } from 'react-countdown-circle-timer';
import { RING_SECONDS } from '../item.js';

export default function Item(): ReactElement {
  return (
    <CountdownCircleTimer
      isPlaying
      duration={RING_SECONDS}
      size={48}
      strokeWidth={4}
      colors="#000"
    />
  );
}
