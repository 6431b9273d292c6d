import type { ReactElement } from 'react';
import { CountdownSegments } from '@tminus/components';
import type { ItemProps } from '../item.js';

export default function Item({ end }: ItemProps): ReactElement {
  return <CountdownSegments to={end} variant="flip" style={{ fontSize: 32 }} />;
}
