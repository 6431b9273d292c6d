import { resolveLocale } from '@tminus/hooks';
import type { CountdownControls, CountdownSnapshot, UseCountdownOptions } from '@tminus/hooks';
import type { ReactNode, Ref } from 'react';
import type { AnnounceOptions } from '../screen/announcer.js';
import type { Names } from './attributes.js';
import { orElse, type InvalidProps } from './invalid-props.js';
import type { UrgencyProps } from './urgency.js';

/** What all the widgets that own a countdown take. */
export interface TimerProps extends Omit<UseCountdownOptions, 'renderTicks'>, UrgencyProps {
  /**
   * The language of digits and words.
   * @default that of the nearest `<LocaleProvider>`, else 'en'
   */
  locale?: string | undefined;
  /** Shown in place of the time at the end. */
  completed?: ReactNode | undefined;
  /** Gets the countdown's controls. `ref` is the element. */
  controlsRef?: Ref<CountdownControls> | undefined;
  /** Speaks a few milestones to screen readers. */
  announce?: boolean | AnnounceOptions | undefined;
}

export const TIMER_PROPS: Names<TimerProps> = {
  to: true,
  since: true,
  duration: true,
  remaining: true,
  runId: true,
  timeZone: true,
  dateOrder: true,
  timer: true,
  interval: true,
  autoStart: true,
  paused: true,
  overtime: true,
  serverNow: true,
  persist: true,
  clock: true,
  milestones: true,
  onMilestone: true,
  repeat: true,
  onStatusChange: true,
  onTick: true,
  onComplete: true,
  urgentAt: true,
  locale: true,
  completed: true,
  controlsRef: true,
  announce: true,
};

export const readLocale = (locale: string | undefined, invalidProps: InvalidProps): string =>
  orElse(invalidProps, () => resolveLocale(locale), 'en');

/** What the app has given to show in place of the time, if anything. */
export function fallbackOf(
  { placeholder, completed }: { placeholder?: ReactNode; completed?: ReactNode },
  { isReady, status }: Pick<CountdownSnapshot, 'isReady' | 'status'>,
): ReactNode {
  if (!isReady) return placeholder;
  return status === 'completed' ? completed : undefined;
}
