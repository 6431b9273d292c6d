import { useState, type ReactElement } from 'react';
import { useTimer } from 'react-timer-hook';
import { toText, type ItemProps } from '../item.js';

export default function Item({ end, onComplete }: ItemProps): ReactElement {
  const [expiryTimestamp] = useState(() => new Date(end));
  return <span>{toText(useTimer({ expiryTimestamp, onExpire: onComplete }))}</span>;
}
