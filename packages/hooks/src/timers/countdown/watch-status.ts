import type { Unsubscribe } from '../../clock/clock.js';
import type { CountdownSnapshot, CountdownStatus, CountdownTimer } from './types.js';

/** @param last The status last told of. It is kept up to date, and may outlive this countdown. */
export function watchStatus(
  timer: CountdownTimer,
  last: { status: CountdownStatus },
  onStatusChange: (status: CountdownStatus, previous: CountdownStatus) => void,
): Unsubscribe {
  function look({ status }: CountdownSnapshot): void {
    const previous = last.status;
    last.status = status;
    if (status !== previous) onStatusChange(status, previous);
  }
  const stop = timer.watch(null, look);
  look(timer.read(null));
  return stop;
}
