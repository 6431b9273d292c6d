import type { ReactElement } from 'react';
import { useCountdown } from '@tminus/hooks';
import { toText, type ItemProps } from '../item.js';

export default function Item({ end, ...props }: ItemProps): ReactElement {
  return <span>{toText(useCountdown({ to: end, ...props }))}</span>;
}
