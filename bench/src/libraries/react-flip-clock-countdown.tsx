import FlipClockCountdown from '@leenguyen/react-flip-clock-countdown';
import '@leenguyen/react-flip-clock-countdown/dist/index.css';
import type { ReactElement } from 'react';
import type { ItemProps } from '../item.js';

const DIGIT = { width: 30, height: 45, fontSize: 32 };

export default function Item({ end }: ItemProps): ReactElement {
  return <FlipClockCountdown to={end} digitBlockStyle={DIGIT} labelStyle={{ fontSize: 10 }} />;
}
