import type { ReactElement } from 'react';
import Countdown from 'react-countdown';
import { toText, type ItemProps } from '../item.js';

export default function Item({ end, onComplete }: ItemProps): ReactElement {
  return (
    <Countdown
      date={end}
      onComplete={onComplete}
      renderer={(time) => <span>{toText(time)}</span>}
    />
  );
}
