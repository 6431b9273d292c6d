import type { ReactElement } from 'react';
import { useCountdown } from '@tminus/hooks';
import { toText, type ItemProps } from '../item.js';

export default function Item({ end, paused, onComplete }: ItemProps): ReactElement {
  return <span>{toText(useCountdown({ to: end, paused, onComplete }))}</span>;
}
