import type { ReactElement } from 'react';
import { Countdown } from '@tminus/components';
import type { ItemProps } from '../item.js';

export default function Item({ end, ...props }: ItemProps): ReactElement {
  return <Countdown to={end} {...props} />;
}
