'use client';

import {
  persisted,
  useAnimatedProgress,
  useCountdown,
  useNow,
  usePausableTimer,
  usePolling,
  useSequence,
  useStopwatch,
} from '@tminus/hooks';
import { useNextOccurrence } from '@tminus/hooks/schedule';

/** Reads each hook's result as a property, which the React Compiler memoises by the object. */
export function Compiled() {
  const countdown = useCountdown({ duration: 60_000, persist: persisted('compiled') });
  const pausable = usePausableTimer(200, () => {}, { periodic: true, autoStart: true });
  const stopwatch = useStopwatch({ autoStart: true });
  const animation = useAnimatedProgress({ duration: 60_000 });
  const sequence = useSequence({ value: 1, interval: 200, autoStart: true });
  const polling = usePolling(() => Math.random(), 200);
  const now = useNow();
  const next = useNextOccurrence({ krontab: '* * * * *' });

  return (
    <ul id="compiled">
      <li>{countdown.remaining}</li>
      <li>{pausable.tick}</li>
      <li>{stopwatch.elapsed}</li>
      <li>{animation.value}</li>
      <li>{sequence.count}</li>
      <li>{polling.data}</li>
      <li>{now}</li>
      <li>{next?.getTime()}</li>
    </ul>
  );
}
