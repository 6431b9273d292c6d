import type { ReactElement } from 'react';
import { Countdown } from '@tminus/components';
import { createWorkerClock } from '@tminus/hooks';
import type { ItemProps } from '../item.js';

const clock = createWorkerClock();

export default function Item({ end, ...props }: ItemProps): ReactElement {
  return <Countdown to={end} clock={clock} {...props} />;
}
