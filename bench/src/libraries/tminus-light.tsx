import type { ReactElement } from 'react';
import { TimeLeft } from '@tminus/components';
import type { ItemProps } from '../item.js';

export default function Item({ end, onComplete }: ItemProps): ReactElement {
  return <TimeLeft to={end} onComplete={onComplete} />;
}
