import type { ReactElement } from 'react';
import { useCountDown } from 'ahooks';
import { toText, type ItemProps } from '../item.js';

export default function Item({ end, onComplete }: ItemProps): ReactElement {
  const [, time] = useCountDown({ targetDate: end, onEnd: onComplete });
  return <span>{toText(time)}</span>;
}
