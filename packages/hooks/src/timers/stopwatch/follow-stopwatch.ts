import type { HookEngine, StopwatchEngine } from './engine.js';
import type { StopwatchTimer } from './types.js';

/** Shows a stopwatch that something else owns. Of the options, only the hold applies. */
export function followStopwatch(timer: StopwatchTimer, owner: StopwatchEngine): HookEngine {
  const follower: HookEngine = {
    callbacks: undefined,
    controls: owner.controls,
    timer,
    read: timer.read,
    watch: timer.watch,
    getServerSnapshot: timer.getServerSnapshot,
    preview: (_options, rate) => timer.read(rate),
    setOptions: ({ isHeld }) => owner.setHold(follower, isHeld),
    connect: () => () => {},
    dispose: () => owner.dropHold(follower),
  };
  return follower;
}
