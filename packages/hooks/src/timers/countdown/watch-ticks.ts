import type { Unsubscribe } from '../../clock/clock.js';
import type { Rate } from '../internal/rate.js';
import type { CountdownSnapshot, CountdownTimer } from './types.js';

/** Whether a change is time running down, as opposed to a start, a reset or an extension. */
export const isTick = (snapshot: CountdownSnapshot, previous: CountdownSnapshot): boolean =>
  snapshot.remaining < previous.remaining && snapshot.duration === previous.duration;

export function watchTicks(
  timer: CountdownTimer,
  rate: Rate,
  onTick: (snapshot: CountdownSnapshot) => void,
): Unsubscribe {
  let shown = timer.read(rate);
  const onChange = (snapshot: CountdownSnapshot): void => {
    const previous = shown;
    shown = snapshot;
    if (isTick(snapshot, previous)) onTick(snapshot);
  };
  return timer.watch(rate, onChange, shown);
}
