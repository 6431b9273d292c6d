import { Countdown } from '@tminus/components';
import '@tminus/components/styles.css';
import { useCountdown } from '@tminus/hooks';
import { toMs } from '@tminus/hooks/core';
import { daily } from '@tminus/hooks/schedule';
import { createFakeClock } from '@tminus/hooks/testing';

export function App() {
  const { timer } = useCountdown({ to: daily.next(toMs('1h')), clock: createFakeClock() });
  // @ts-expect-error -- so the types are not `any`
  return <Countdown timer={timer} overtime="yes" />;
}
