import { toMs, type Duration } from '@tminus/hooks';

export interface UrgencyProps {
  /**
   * The time left from which the widget has `data-urgent`.
   * @default 10 seconds
   */
  urgentAt?: Duration;
}

export const toUrgentMs = (urgentAt: Duration = 10_000): number => toMs(urgentAt, 'urgentAt');
