import { toMs, type Duration } from '@tminus/hooks';
import { orElse, type Slips } from './slips.js';

export interface UrgencyProps {
  /**
   * The time left from which the widget has `data-urgent`.
   * @default 10 seconds
   */
  urgentAt?: Duration;
}

const URGENT_MS = 10_000;

export const readUrgency = ({ urgentAt }: UrgencyProps, slips: Slips): number =>
  orElse(slips, () => toMs(urgentAt ?? URGENT_MS, 'urgentAt'), URGENT_MS);
